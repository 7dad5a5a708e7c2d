// "lasertank/element" as the site's own pages get it, on the one wasm that also holds the API.

export * from "./public.js";
export { runJob } from "./element.js";
