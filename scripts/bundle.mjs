// Makes the site from wasm-bindgen's output and www/.
//
//   node scripts/bundle.mjs           as Trunk's hook, in its staging folder
//   node scripts/bundle.mjs --quick   from target/glue into dist, unoptimised

import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { shrink, unshrunk } from "./shrink.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const quick = process.argv.includes("--quick");
const site = quick ? "dist" : process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("run this through `trunk build` or `scripts/build`");
const glue = path.resolve(quick ? "target/glue" : "target/glue-web");

const WASM = "lasertank_bg.wasm";
const PAGES = ["app", "tour", "workbench"];

/** Moves what Trunk made out of the site, whose own files take the same names. */
function takeGlue(/** @type {string} */ from) {
  fs.rmSync(glue, { recursive: true, force: true });
  for (const name of fs.readdirSync(from).filter((name) => /^(lasertank|snippets)/.test(name))) {
    fs.cpSync(path.join(from, name), path.join(glue, name), { recursive: true });
    fs.rmSync(path.join(from, name), { recursive: true });
  }
}

/**
 * Says what the sources' bare imports stand for.
 * @param {Record<string, string>} siblings Those that stay imports, of files in the site.
 * @param {Record<string, string>} inlined The exports of "#inlined".
 * @returns {esbuild.Plugin}
 */
function imports(siblings, inlined) {
  return {
    name: "imports",
    setup(build) {
      build.onResolve({ filter: /^(#|lasertank)/ }, ({ path: name }) => {
        if (name in siblings) return { path: siblings[name], external: true };
        if (name === "#inlined") return { path: name, namespace: "inlined" };
        if (name === "lasertank") return { path: path.resolve("www/element/own-wasm.js") };
        if (name === "#wasm") return { path: path.join(glue, "lasertank.js") };
        return { errors: [{ text: `the element's sources import "#wasm", not "${name}"` }] };
      });
      build.onLoad({ filter: /./, namespace: "inlined" }, () => {
        return { contents: JSON.stringify(inlined), loader: "json" };
      });
      build.onLoad({ filter: /\.css$/ }, async (file) => {
        const css = fs.readFileSync(file.path, "utf8");
        const { code } = await esbuild.transform(css, { loader: "css", minify: !quick });
        return { contents: code, loader: "text" };
      });
    },
  };
}

/**
 * @param {string} entry
 * @param {"esm" | "iife"} format
 * @param {{ siblings?: Record<string, string>, inlined?: Record<string, string> }} [parts]
 */
async function bundle(entry, format, { siblings = {}, inlined = {} } = {}) {
  const { outputFiles = [] } = await esbuild.build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format,
    target: "es2022",
    minify: !quick,
    loader: { ".html": "text" },
    // A classic script is handed its wasm, and never asks where it is.
    define: format === "iife" ? { "import.meta.url": "undefined" } : {},
    plugins: [imports(siblings, inlined)],
    logLevel: "warning",
  });
  return outputFiles[0].text;
}

/** The script, made safe to paste into a script tag. Such text can only stand in its strings. */
function inlinable(/** @type {string} */ script) {
  return script.replace(/<(?=\/?script|!--)/gi, "\\x3c");
}

/** The files of www/ that the site holds as they are. */
function staticFiles() {
  const names = /** @type {string[]} */ (fs.readdirSync("www", { recursive: true }));
  const wanted = names.filter((name) => /\.(css|html|svg)$/.test(name) && !name.startsWith("element"));
  return wanted.map((name) => path.join("www", name));
}

if (!quick) takeGlue(site);

/** @type {Map<string, string | Buffer>} */
const files = new Map();
/** @param {string} name @param {string | Buffer} content */
function add(name, content) {
  if (files.has(name)) throw new Error(`two files would both be ${name} in the site`);
  files.set(name, content);
}

const built = path.join(glue, WASM);
const { wasm, viewerOnly } = quick ? unshrunk(built) : shrink(built, path.join(glue, "lasertank.js"));
add(WASM, wasm);
add("lasertank.js", await bundle("www/lasertank.js", "esm"));

// The site's pages reach the wasm through lasertank.js, so that each has one instance of it.
const core = { "#wasm": "./lasertank.js", lasertank: "./lasertank.js" };

if (fs.existsSync("www/element/element.js")) {
  const workerSource = await bundle("www/element/worker.js", "iife");
  // Base64 hides a file's repeats from a server's gzip, so the wasm is packed before it.
  const packedWasm = gzipSync(viewerOnly, { level: quick ? 1 : 9 }).toString("base64");
  const inlined = { packedWasm, workerSource };
  add("worker.js", workerSource);
  add("element.js", await bundle("www/element/standalone.js", "esm"));
  add("element_bg.wasm", viewerOnly);
  add("site-element.js", await bundle("www/element/module.js", "esm", { siblings: core }));
  add("lasertank.embed.js", inlinable(await bundle("www/element/embed.js", "iife", { inlined })));
}

for (const page of PAGES.filter((page) => fs.existsSync(`www/${page}/${page}.js`))) {
  const siblings = { ...core, "lasertank/element": "./site-element.js" };
  add(`${page}.js`, await bundle(`www/${page}/${page}.js`, "esm", { siblings }));
}
for (const file of staticFiles()) add(path.basename(file), fs.readFileSync(file));

// Trunk leaves its link in the page, since it has no loader to put in its place.
const index = fs.readFileSync(quick ? "index.html" : path.join(site, "index.html"), "utf8");
add("index.html", index.replace(/\s*<link\s+data-trunk[^>]*>/g, ""));

if (quick) {
  fs.rmSync(site, { recursive: true, force: true });
  fs.mkdirSync(site);
}
for (const [name, content] of files) fs.writeFileSync(path.join(site, name), content);
