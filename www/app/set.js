// The dialog that sets the formula on show, or a drawn one, as an exercise.

import { askMarker } from "../mark/marker.js";
import { find } from "../proof/dom.js";
import { mountDialog } from "./dialog.js";
import { copy, linkTo, save, SCRIPT, scriptTag, siteFile } from "./output.js";

const SET = `
  <header><h2>Set an exercise</h2><button data-action="close">Close</button></header>
  <p>Students see no verdict and no solution. They win the board, in about four shots for each clause, or pick clauses that conflict.</p>
  <form>
    <label class="field">Title <input name="heading" type="text" maxlength="200" placeholder="Exercise"></label>
    <label><input type="radio" name="task" value="formula" checked>The formula on show, for everyone</label>
    <label><input type="radio" name="task" value="draw">A different formula for each student ID</label>
    <div class="draw">
      <label class="field">Variables, 4–40 <input name="variables" type="number" min="4" max="40" value="5"></label>
      <label class="field">Clauses <input name="clauses" type="number" min="2" value="9"></label>
      <label class="field">Seed <input name="seed" type="number"></label>
      <label><input type="checkbox" name="unsatisfiable">Let about one in three be unsatisfiable</label>
    </div>
    <label><input type="checkbox" name="hints">Give hints on the method, and tell of dead ends</label>
  </form>
  <h3>For students</h3>
  <div class="actions">
    <button class="primary" data-action="link">Copy link</button>
    <button data-action="tag">Copy tag</button>
    <button data-action="page">HTML file</button>
    <button data-action="scorm">SCORM package</button>
  </div>
  <h3>For you</h3>
  <p>Save this file now: marking needs it.</p>
  <div class="actions">
    <button data-action="file">File for marking</button>
    <a href="mark.html" target="_blank">Mark hand-ins</a>
  </div>
  <textarea rows="3" readonly hidden aria-label="Copied text"></textarea>`;

/** What the page of a SCORM package needs. */
const SCORM_SCRIPTS = [SCRIPT, "scorm.js", "marker.js"];

/**
 * @param {import("lasertank/element").LaserTankElement} viewer
 * @param {Record<string, FormDataEntryValue>} [form] What the dialog says.
 * @returns {import("../mark/worker.js").Homework}
 */
function homework(viewer, form = {}) {
  const { source } = viewer;
  if (!source || (source.kind !== "formula" && form.task !== "draw")) {
    throw new Error("An exercise needs a formula, and there is none on show.");
  }
  const { text, layout, mirrorsOnly, freeTank } = source;
  const numbers = ["seed", "variables", "clauses"].map((name) => `${name}=${form[name]}`);
  const draw = ["version=1", ...numbers, ...(form.unsatisfiable ? ["unsatisfiable"] : [])].join(" ");
  const task = form.task === "draw" ? { draw } : { formula: text };
  return { heading: String(form.heading ?? ""), task, options: { layout, mirrorsOnly, freeTank }, hints: !!form.hints };
}

/** The address that shows the formula with its answer behind a Reveal button. @param {Parameters<homework>[0]} viewer */
export async function linkForClass(viewer) {
  return linkTo("puzzle.html", await askMarker("write", homework(viewer), "link_for_class"));
}

/** @param {HTMLElement} button @param {import("lasertank/element").LaserTankElement} viewer */
export function mountSet(button, viewer) {
  const now = () => homework(viewer, Object.fromEntries(new FormData(form)));
  const named = (/** @type {string} */ end) =>
    (now()
      .heading.match(/[\p{L}\p{N}]+/gu)
      ?.join("-") ?? "exercise") + end;
  const dialog = mountDialog(button, SET, {
    link: async () => copy(dialog, linkTo("puzzle.html", await askMarker("write", now(), "link"))),
    tag: async () => copy(dialog, `${scriptTag()}\n${await askMarker("write", now(), "tag")}`),
    file: async () => save(named(".txt"), new Blob([await askMarker("write", now(), "file")])),
    async page() {
      const page = await askMarker("page", now(), await siteFile(SCRIPT));
      return save(named(".html"), new Blob([page], { type: "text/html" }));
    },
    async scorm() {
      const zip = await askMarker("scorm", now(), SCORM_SCRIPTS, await Promise.all(SCORM_SCRIPTS.map(siteFile)));
      return save(named("-scorm.zip"), new Blob([zip.slice()], { type: "application/zip" }));
    },
  });
  // Its fields have the same names as others, so it is in the page only while it is open.
  dialog.remove();
  button.addEventListener("click", () => document.body.append(dialog), { capture: true });
  dialog.addEventListener("close", () => dialog.remove());
  /** @type {HTMLFormElement} */
  const form = find("form", dialog);
  form.addEventListener("submit", (event) => event.preventDefault());
  find("[name=seed]", form).setAttribute("value", String(Math.floor(Math.random() * 1e6)));
}
