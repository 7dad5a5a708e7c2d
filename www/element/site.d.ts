// "lasertank/element" as the site's own pages get it, sharing one instance of the wasm with the API.

export * from "./public.js";
export { runJob } from "./element.js";
