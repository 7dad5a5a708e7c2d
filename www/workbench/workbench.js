// The workbench. The board text is the one source of truth: the grid, the viewer and the checks follow it.

import init, {
  Board,
  gadget,
  harness,
  sketch,
  workbench_board,
  workbench_read,
  workbench_state,
  workbench_write,
} from "lasertank";
import "lasertank/element";
import { openDroppedFiles } from "../app/drop.js";
import { mountExport, mountShare } from "../app/share.js";
import { mountTheme } from "../app/theme.js";
import { EXAMPLE_1, FIGURE_2 } from "../proof/boards.js";
import { find } from "../proof/dom.js";
import { replay } from "../proof/job.js";
import { markRow, readSwitches, showSwitches } from "../proof/table.js";
import { SavedWork } from "../store/own-work.js";
import { TableCheck, mountSearch } from "./checks.js";
import { Grid } from "./grid.js";

/** @type {Record<string, string>} */
const BOARDS = { "example-1": EXAMPLE_1, "figure-2": FIGURE_2, blank: `>.........\n${"..........\n".repeat(9)}` };
const TABLE_PAUSE_MS = 150;
const UNDO_DEPTH = 200;

/** @type {import("lasertank/element").LaserTankElement} */
const viewer = find("laser-tank");
/** @type {HTMLTextAreaElement} */
const box = find("#text");
const input = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (find(`#${id}`));
const switches = find("#inputs");
/** It draws with the wasm, and so waits for that. @type {Grid} */
let grid;
const table = new TableCheck();

/** In a frame there is none. @type {SavedWork | undefined} */
let saved;

let text = "";
let isReadable = true;
/** What the viewer was last given, to tell from what a link or a file gives it. */
let shown = "";
/** @type {{ past: string[], future: string[] }} */
const edits = { past: [], future: [] };
/** @type {ReturnType<typeof setTimeout> | undefined} */
let tableTimer;

/** The result of a call, or the message that it throws. @template T @param {() => T} call */
function attempt(call) {
  try {
    return { value: call() };
  } catch (error) {
    return { fault: /** @type {Error} */ (error).message };
  }
}

/** @param {string} next @param {boolean} [continued] Whether it belongs to the last edit, for undo. */
function change(next, continued) {
  if (next === text) return;
  if (!continued && text) edits.past = [...edits.past.slice(1 - UNDO_DEPTH), text];
  edits.future = [];
  showEdit(next);
}

/** @param {string} next */
function showEdit(next) {
  if (showText(next, readSwitches(switches))) showBoard();
  saved?.noteChange();
}

/** @type {import("./grid.js").OnStroke} */
function stroke(tool, row, col, continued) {
  change(sketch(text, tool, row, col).text, continued);
}

/** @param {string[]} from @param {string[]} to */
function undoOrRedo(from, to) {
  const next = from.pop();
  if (next === undefined) return;
  to.push(text);
  showEdit(next);
}

/** Brings all but the viewer up to date. @param {string} next @param {boolean[]} on @returns Whether it is a board. */
function showText(next, on) {
  text = next;
  if (box.value !== text) box.value = text;
  input("starts").value = "";
  input("undo").ariaDisabled = edits.past.length ? null : "true";
  input("redo").ariaDisabled = edits.future.length ? null : "true";
  const { fault } = attempt(() => Board.parse(text).free());
  find("#problem").textContent = fault ? `Cannot read the board: ${fault}` : "";
  find("#drawing").inert = Boolean(fault);
  isReadable = !fault;
  if (fault) return false;
  const ports = showDrawing();
  const names = ports.filter((port) => port.kind === "input").map((port) => port.name);
  const unfit = ports.length ? attempt(() => harness(text, [])).fault : undefined;
  showSwitches(
    switches,
    names,
    names.map((_, index) => on[index] ?? true),
  );
  switches.hidden = !names.length || Boolean(unfit);
  clearTimeout(tableTimer);
  if (unfit) table.say(`${unfit[0].toUpperCase()}${unfit.slice(1)}.`, true);
  else if (ports.length) tableTimer = setTimeout(tabulate, TABLE_PAUSE_MS);
  else if (find("#drawing").hidden) table.say("This board is too large to be a gadget here.");
  else table.say("Mark an input and an output on the drawing, and it becomes a gadget with a table.");
  if (ports.length && !unfit) find("#judgement").ariaBusy = "true";
  return true;
}

/** @returns The drawing's ports. */
function showDrawing() {
  const { value: drawing, fault } = attempt(() => sketch(text));
  find("#drawing").hidden = !drawing;
  Object.assign(find("#no-drawing"), { hidden: !fault, textContent: `This board is large, and ${fault}.` });
  if (!drawing) return [];
  grid.show(drawing);
  input("rows").valueAsNumber = drawing.rows.length;
  input("columns").valueAsNumber = drawing.rows[0].length;
  input("free-tank").checked = drawing.freeTank;
  return drawing.ports;
}

/** A gadget is played on its harness, and any other board as it is. */
function showBoard() {
  const on = readSwitches(switches);
  viewer.setAttribute("board", (shown = workbench_board(text, on)));
  markRow(find("#table"), on);
}

async function tabulate() {
  await table.run(text, ({ inputs, moves }) => {
    switches.querySelectorAll("input").forEach((it, index) => (it.checked = inputs[index]));
    showBoard();
    viewer.scrollIntoView({ block: "nearest" });
    replay(viewer, moves);
  });
  markRow(find("#table"), readSwitches(switches));
}

/** Takes up a board that has come to the viewer from a link or a file. */
function followViewer() {
  const { source } = viewer;
  if (!source || source.text === shown) return;
  shown = source.text;
  const { value, fault } = attempt(() => (source.kind === "board" ? source.text : viewer.export("start")));
  if (value === undefined) return void (find("#problem").textContent = `Cannot edit this board: ${fault}`);
  const { drawing, inputs } = workbench_state(value);
  if (text && drawing !== text) edits.past.push(text);
  showText(drawing, inputs);
}

function listen() {
  let typing = false;
  box.addEventListener("input", () => {
    change(box.value, typing);
    typing = true;
  });
  box.addEventListener("blur", () => (typing = false));
  input("starts").addEventListener("change", () => {
    const name = /** @type {import("lasertank").GadgetName} */ (input("starts").value);
    if (name) saved?.putAway(viewer.export("link"));
    if (name) change(BOARDS[name] ?? gadget(name));
    input("starts").value = name;
  });
  const resize = () => {
    const [rows, columns] = ["rows", "columns"].map((id) => Math.min(input(id).valueAsNumber, Number(input(id).max)));
    if (rows >= 1 && columns >= 1) stroke("size", rows, columns, false);
    showDrawing();
  };
  for (const id of ["rows", "columns"]) input(id).addEventListener("change", resize);
  input("free-tank").addEventListener("change", () =>
    stroke(input("free-tank").checked ? "free" : "sideways", 0, 0, false),
  );
  const [undo, redo] = [() => undoOrRedo(edits.past, edits.future), () => undoOrRedo(edits.future, edits.past)];
  input("undo").addEventListener("click", undo);
  input("redo").addEventListener("click", redo);
  find("#drawing").addEventListener("keydown", (event) => {
    const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  });
  input("open").addEventListener("click", () => input("file").click());
  input("file").addEventListener("change", async () => {
    for (const file of input("file").files ?? []) await viewer.open(file);
    input("file").value = "";
  });
  switches.addEventListener("change", () => (showBoard(), saved?.noteChange()));
  viewer.addEventListener("load", followViewer);
}

/** @type {import("../store/own-work.js").Records} */
const records = {
  write: (link) => workbench_write({ link, draft: isReadable ? null : text, ...edits }),
  async open(record) {
    const { link = record, draft, past = [], future = [] } = workbench_read(record) ?? {};
    // Even if the viewer has this board already, the text in the box may be another.
    shown = "";
    viewer.open(link);
    // The viewer takes the link at once if it has started.
    if (!viewer.source) await viewer.ready;
    followViewer();
    Object.assign(edits, { past, future });
    showText(draft ?? text, readSwitches(switches));
  },
};

async function start() {
  grid = new Grid(find("#grid"), find("#palette"), stroke);
  listen();
  change(gadget("printed-or"));
  saved = await SavedWork.start(viewer, "workbench", "drawing", records);
}

mountTheme(find("#theme"));
mountShare(find("#share"), viewer);
mountExport(find("#export"), viewer);
mountSearch(viewer);
openDroppedFiles(viewer);
// If the wasm cannot load, the element says why.
init().then(start, () => {});
