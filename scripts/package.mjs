// Fills pkg/ from a built site: node scripts/package.mjs SITE TYPES [--for-npm]
// TYPES is what wasm-bindgen says of the wasm's exports, without a loader.

import fs from "node:fs";
import path from "node:path";

const [site, exported, forNpm] = process.argv.slice(2);
const read = (/** @type {string} */ file) => fs.readFileSync(file, "utf8");

const manifest = JSON.parse(read("package.json"));
for (const key of ["devDependencies", "imports", "scripts"]) delete manifest[key];

/** @type {Record<string, string>} */
const types = {
  "lasertank.d.ts": `${read("www/loader.d.ts")}\n${read(exported)}`,
  "element.d.ts": read("www/element/public.d.ts"),
};

fs.rmSync("pkg", { recursive: true, force: true });
fs.mkdirSync("pkg");
for (const name of manifest.files.map((/** @type {string} */ file) => path.basename(file))) {
  const content = types[name] ?? fs.readFileSync(path.join(site, name));
  fs.writeFileSync(path.join("pkg", name), content);
  if (forNpm) fs.writeFileSync(name, content);
}
for (const name of ["LICENSE", "README.md"]) fs.copyFileSync(name, path.join("pkg", name));
fs.writeFileSync("pkg/package.json", `${JSON.stringify(manifest, null, 2)}\n`);
