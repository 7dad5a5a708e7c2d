// Modules that scripts/site/bundle.mjs supplies.

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.html" {
  const text: string;
  export default text;
}

declare module "#inlined" {
  /** The wasm, gzipped, in base64. */
  export const packedWasm: string;
  /** The same, for the wasm that sets and marks homework. */
  export const packedMarker: string;
  export const workerSource: string;
  /** The names of the element's attributes, from the table in src/formats/attribute.rs. */
  export const textAttributes: string[];
  export const flagAttributes: string[];
}
