// Sets and marks homework off the main thread, with a wasm of its own inside it.

import { packedMarker } from "#inlined";
import instantiate, { Marks, Setter } from "#marker";
import { unpack } from "../unpack.js";

/**
 * @typedef {{ layout: import("lasertank").Layout, mirrorsOnly: boolean, freeTank: boolean }} Options
 * @typedef {{ fields: Record<string, FormDataEntryValue>, source: import("lasertank").Source | null }} Form
 *
 * @typedef {object} Row
 * @property {string} student
 * @property {string} file
 * @property {string} result
 * @property {number | null} met
 * @property {number | null} clauses
 * @property {number | null} shots
 * @property {string} note
 * @property {string | null} moves
 */

/** @param {Blob} file */
const bytesOf = async (file) => new Uint8Array(await file.slice(0, Marks.enough_bytes()).arrayBuffer());

/**
 * Uses something of the wasm's, and frees it.
 * @template {{ free(): void }} Thing
 * @template Result
 * @param {Thing} thing
 * @param {(thing: Thing) => Result | Promise<Result>} use
 */
async function using(thing, use) {
  try {
    return await use(thing);
  } finally {
    thing.free();
  }
}

/** @param {Form} form @param {(setter: Setter) => import("#marker").Download} make */
const download = (form, make) =>
  using(new Setter(form), (setter) => using(make(setter), ({ name, bytes }) => ({ name, bytes })));

export const JOBS = {
  /** @param {Blob} exercise @param {File[]} files */
  async mark(exercise, files) {
    return using(new Marks(await bytesOf(exercise)), async (marks) => {
      for (const file of files) {
        await bytesOf(file).then(
          (bytes) => marks.add(file.name, bytes),
          () => marks.add_unreadable(file.name, "it cannot be read. Put a folder in a zip first"),
        );
      }
      const [heading, options, warnings] = /** @type {[string, Options, string[]]} */ (marks.about());
      return { heading, options, warnings, rows: /** @type {Row[]} */ (marks.rows()), csv: marks.csv() };
    });
  },

  /** @param {Blob} exercise @param {string} student */
  async formulaOf(exercise, student) {
    return using(new Marks(await bytesOf(exercise)), (marks) => marks.formula_of(student));
  },

  drawLimits: () => Setter.draw_limits(),

  scormScripts: () => Setter.scorm_scripts(),

  /** @param {Form} form @param {"link" | "link_for_class" | "tag"} format */
  write: (form, format) => using(new Setter(form), (setter) => setter[format]()),

  /** @param {Form} form */
  file: (form) => download(form, (setter) => setter.file()),

  /** @param {Form} form @param {string} script */
  page: (form, script) => download(form, (setter) => setter.page(script)),

  /** @param {Form} form @param {string[]} scripts */
  scorm: (form, scripts) => download(form, (setter) => setter.scorm(scripts)),
};

const loading = instantiate({ module_or_path: unpack(packedMarker) });

/** @param {MessageEvent<{ name: keyof JOBS, args: unknown[] }>} event */
async function run({ data: { name, args }, ports: [port] }) {
  try {
    await loading;
    port.postMessage({ result: await Reflect.apply(JOBS[name], undefined, args) });
  } catch (error) {
    port.postMessage({ fault: /** @type {Error} */ (error).message });
  }
}

addEventListener("message", run);
