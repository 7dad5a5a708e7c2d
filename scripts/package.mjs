// Fills pkg/ from a built site: node scripts/package.mjs SITE [--for-npm]

import fs from "node:fs";
import path from "node:path";

const [site, forNpm] = process.argv.slice(2);
const read = (/** @type {string} */ file) => fs.readFileSync(file, "utf8");

/** The types of what Rust exports, with this package's loader in place of wasm-bindgen's. */
function coreTypes() {
  const [exported, loader] = read("target/glue-web/lasertank.d.ts").split("export type InitInput");
  if (!loader) throw new Error("wasm-bindgen's types no longer end with those of its loader");
  return `/// <reference lib="esnext.disposable" />
${exported.replace(/^\/\* .slint.disable \*\/\n/gm, "")}
type Wasm = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

/**
 * Loads the wasm, once however often it is called. Give its address, bytes or compiled module
 * if it is not the file beside this one.
 */
export default function init(source?: Wasm | Promise<Wasm> | { module_or_path: Wasm | Promise<Wasm> }): Promise<{ memory: WebAssembly.Memory }>;

/** Like \`init\`, but at once, from the wasm's bytes or its compiled module. */
export function initSync(source: { module: BufferSource | WebAssembly.Module }): { memory: WebAssembly.Memory };
`;
}

const manifest = JSON.parse(read("package.json"));
for (const key of ["devDependencies", "imports", "scripts"]) delete manifest[key];

/** @type {Record<string, string>} */
const types = { "lasertank.d.ts": coreTypes(), "element.d.ts": read("www/element/public.d.ts") };

fs.rmSync("pkg", { recursive: true, force: true });
fs.mkdirSync("pkg");
for (const name of manifest.files.map((/** @type {string} */ file) => path.basename(file))) {
  const content = types[name] ?? fs.readFileSync(path.join(site, name));
  fs.writeFileSync(path.join("pkg", name), content);
  if (forNpm) fs.writeFileSync(name, content);
}
for (const name of ["LICENSE", "README.md"]) fs.copyFileSync(name, path.join("pkg", name));
fs.writeFileSync("pkg/package.json", `${JSON.stringify(manifest, null, 2)}\n`);
