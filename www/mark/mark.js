// The page for marking: files in, and a sheet of marks with replays out.

import "lasertank/element";
import { save } from "../app/output.js";
import { mountTheme } from "../app/theme.js";
import { counted, find, make } from "../proof/dom.js";
import { askMarker } from "./marker.js";

/** @import { Options, Row } from "./worker.js" */

/** A longer table would hold the page up. The CSV has every row. */
const MOST_ROWS = 2000;
const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
const HAND_INS_HELP = find("#hand-ins span").textContent ?? "";

/** @type {File | undefined} */
let exercise;
/** @type {File[]} */
let handIns = [];
let csv = "";
/** Tells the newest sheet from those that are still being made. */
let runs = 0;

/** A title, an ID or a file's name, which must not reorder the text around it. @param {string} text */
const isolated = (text) => make("bdi", {}, text.replace(DIRECTION_CONTROLS, ""));

/** @param {string} zone @param {boolean} isFilled @param {(Node | string)[]} words */
function describe(zone, isFilled, ...words) {
  find(`${zone} span`).replaceChildren(...words);
  find(zone).classList.toggle("filled", isFilled);
}

/** @param {(Node | string)[]} words */
function complain(...words) {
  find("#fault").replaceChildren(...words);
  find("#fault").hidden = words.length === 0;
}

/** @param {File} exercise @param {Row} row @param {Options} options */
async function replay(exercise, { student, file, result, note, moves }, options) {
  const formula = await askMarker("formulaOf", exercise, student);
  find("#replay-title").replaceChildren(isolated(student || file), `: ${result}`);
  find("#replay-note").replaceChildren(isolated(note));
  const viewer = make("laser-tank", { formula, moves, recording: true, ...options, controls: "steps clauses view" });
  find("#replay").replaceChildren(viewer);
  /** @type {HTMLDialogElement} */ (find("dialog")).showModal();
}

/** @param {Row} row @param {() => void} onReplay */
function tableRow({ student, file, result, met, clauses, shots, note, moves }, onReplay) {
  const button = make("button", { onclick: onReplay, ariaLabel: `Replay ${student || file}` }, "Replay");
  const cells = [student, file, result, met === null ? "" : `${met} of ${clauses}`, `${shots ?? ""}`, note];
  const className = result === "correct" ? "correct" : "";
  return make(
    "tr",
    { className },
    ...[...cells.map(isolated), moves === null ? "" : button].map((it) => make("td", {}, it)),
  );
}

/** @param {HTMLTableRowElement[]} rows @param {(Node | string)[]} summary */
function show(rows, ...summary) {
  find("tbody").replaceChildren(...rows);
  find("#summary").replaceChildren(...summary);
  for (const part of [".sheet", "#download"]) find(part).hidden = rows.length === 0;
}

async function mark() {
  const [run, file] = [++runs, exercise];
  const names = handIns.length === 1 ? handIns[0].name : counted(handIns.length, "file");
  if (handIns.length) describe("#hand-ins", true, isolated(names), ". Add more, if there are any.");
  else describe("#hand-ins", false, HAND_INS_HELP);
  find("#clear").hidden = handIns.length === 0;
  complain();
  if (!file) return show([], handIns.length ? "Now give the exercise." : "");
  show([], "Marking…");
  const sheet = await askMarker("mark", file, handIns).catch((/** @type {Error} */ error) => error);
  if (run !== runs) return;
  describe("#exercise", !(sheet instanceof Error), isolated(file.name));
  if (sheet instanceof Error)
    return (show([]), complain("Cannot mark with ", isolated(file.name), `: ${sheet.message}`));
  const { heading, options, warnings, rows } = sheet;
  csv = sheet.csv;
  complain(...warnings.map((warning) => `Warning: ${warning}. `));
  const correct = rows.filter((row) => row.result === "correct").length;
  const more = rows.length > MOST_ROWS ? ` The first ${counted(MOST_ROWS, "row")} are shown.` : "";
  const summary = rows.length ? `${correct} of ${rows.length} correct.${more}` : "Now give the hand-ins.";
  show(
    rows.slice(0, MOST_ROWS).map((row) => tableRow(row, () => replay(file, row, options))),
    ...(heading ? [isolated(heading), ": "] : []),
    summary,
  );
}

/** A file for marking is known wherever it is dropped. @param {File[]} files @param {boolean} isExercise */
async function take(files, isExercise) {
  const startOf = (/** @type {File} */ file) =>
    file
      .slice(0, 200)
      .text()
      .catch(() => "");
  const starts = await Promise.all(files.map(startOf));
  const given = files.find((_, index) => /^#\| exercise\s*$/m.test(starts[index])) ?? (isExercise ? files[0] : null);
  const isSame = (/** @type {File} */ a, /** @type {File} */ b) =>
    a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
  exercise = given ?? exercise;
  handIns = [...handIns, ...files.filter((file) => file !== given && !handIns.some((it) => isSame(it, file)))];
  await mark();
}

for (const zone of ["#exercise", "#hand-ins"]) {
  /** @type {HTMLInputElement} */
  const input = find(`${zone} input`);
  input.addEventListener("change", () => {
    take([...(input.files ?? [])], zone === "#exercise");
    input.value = "";
  });
}
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  take([...(event.dataTransfer?.files ?? [])], event.composedPath().includes(find("#exercise")));
});
find("#clear").addEventListener("click", () => ((handIns = []), mark()));
find("#download").addEventListener("click", () => save("marks.csv", new Blob([csv], { type: "text/csv" })));
find("dialog").addEventListener("close", () => find("#replay").replaceChildren());
mountTheme(find("#theme"));
