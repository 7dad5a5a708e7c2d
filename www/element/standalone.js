// "lasertank/element" as it is published. `runJob` is for the site's own pages.

export { LaserTankElement } from "./module.js";
