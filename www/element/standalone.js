// "lasertank/element" as it is published. It has no `runJob`, since its wasm lacks those functions.

export { LaserTankElement } from "./module.js";
