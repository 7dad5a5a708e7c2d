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
      <label class="field"><span class="variables">Variables</span> <input name="variables" type="number" value="5"></label>
      <label class="field">Clauses <input name="clauses" type="number" value="9"></label>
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

/** @param {{ name: string, bytes: Uint8Array }} download @param {string} [type] */
const saveDownload = ({ name, bytes }, type) => save(name, new Blob([bytes.slice()], { type }));

/** @param {HTMLFormElement} form */
async function showLimits(form) {
  const [fewestVariables, mostVariables, fewestClauses] = await askMarker("drawLimits");
  find(".variables", form).textContent = `Variables, ${fewestVariables}–${mostVariables}`;
  Object.assign(find("[name=variables]", form), { min: fewestVariables, max: mostVariables });
  Object.assign(find("[name=clauses]", form), { min: fewestClauses });
}

/**
 * The address that shows the formula with its answer behind a Reveal button.
 * @param {import("lasertank/element").LaserTankElement} viewer
 */
export async function linkForClass({ source }) {
  return linkTo("puzzle.html", await askMarker("write", { fields: {}, source }, "link_for_class"));
}

/** @param {HTMLElement} button @param {import("lasertank/element").LaserTankElement} viewer */
export function mountSet(button, viewer) {
  const now = () => ({ fields: Object.fromEntries(new FormData(form)), source: viewer.source });
  const dialog = mountDialog(button, SET, {
    link: async () => copy(dialog, linkTo("puzzle.html", await askMarker("write", now(), "link"))),
    tag: async () => copy(dialog, `${scriptTag()}\n${await askMarker("write", now(), "tag")}`),
    file: async () => saveDownload(await askMarker("file", now())),
    page: async () => saveDownload(await askMarker("page", now(), await siteFile(SCRIPT)), "text/html"),
    async scorm() {
      const [filled, names] = [now(), await askMarker("scormScripts")];
      return saveDownload(await askMarker("scorm", filled, await Promise.all(names.map(siteFile))), "application/zip");
    },
  });
  // If the marker cannot run, each of the dialog's buttons says so when it is pressed.
  button.addEventListener("click", () => showLimits(form).catch(() => {}));
  // Its fields have the same names as others, so it is in the page only while it is open.
  dialog.remove();
  button.addEventListener("click", () => document.body.append(dialog), { capture: true });
  dialog.addEventListener("close", () => dialog.remove());
  /** @type {HTMLFormElement} */
  const form = find("form", dialog);
  form.addEventListener("submit", (event) => event.preventDefault());
  find("[name=seed]", form).setAttribute("value", String(Math.floor(Math.random() * 1e6)));
}
