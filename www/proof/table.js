// A gadget's inputs as switches, and its truth table.

import { counted, make } from "./dom.js";

/** @typedef {import("lasertank").TruthTable} TruthTable */

/** Ports may have no name. @param {string[]} names @param {string} kind */
export function named(names, kind) {
  return names.map((name, index) => name || `${kind} ${index + 1}`);
}

/**
 * Fills a fieldset with a checkbox for each input.
 * @param {HTMLElement} fieldset
 * @param {string[]} names
 * @param {boolean[]} on
 */
export function showSwitches(fieldset, names, on) {
  const labels = named(names, "input").map((name, index) => {
    return make("label", {}, make("input", { type: "checkbox", checked: on[index] }), name);
  });
  fieldset.replaceChildren(make("legend", {}, "Inputs"), ...labels);
}

/** @param {HTMLElement} fieldset */
export function readSwitches(fieldset) {
  return [...fieldset.querySelectorAll("input")].map((box) => box.checked);
}

/** What comes out, in words. @param {TruthTable} table @param {TruthTable["rows"][number]} row */
export function outcome(table, { outputs, complete }) {
  const names = named(table.outputs, "output");
  const sets = outputs.map((set) => names.filter((_, index) => set[index]).join(" and "));
  const words = sets.length > 1 ? `either ${sets.join(" or ")}` : sets[0];
  if (complete) return words || "none";
  return words ? `${words}, at least` : "none found";
}

/** @param {TruthTable} table */
export function truthTable(table) {
  const heads = [...named(table.inputs, "input"), "Beam out"].map((name) => make("th", { scope: "col" }, name));
  const rows = table.rows.map((row) => {
    const inputs = row.inputs.map((on) => make("td", { className: on ? "on" : "" }, on ? "on" : "off"));
    const gives = row.outputs.some((set) => set.includes(true));
    return make("tr", {}, ...inputs, make("td", { className: gives ? "gives" : "" }, outcome(table, row)));
  });
  const positions = counted(
    table.rows.reduce((sum, row) => sum + row.positions, 0),
    "position",
  );
  const extent = table.rows.every((row) => row.complete) ? `all ${positions}` : `${positions}, where it gave up`;
  return make(
    "table",
    { className: "truth-table" },
    make("caption", {}, `By a search of ${extent}`),
    make("thead", {}, make("tr", {}, ...heads)),
    make("tbody", {}, ...rows),
  );
}

/** Marks the row for these inputs. @param {HTMLElement} within @param {boolean[]} on */
export function markRow(within, on) {
  const current = on.reduce((sum, isOn, index) => sum + (isOn ? 2 ** index : 0), 0);
  within.querySelectorAll("tbody tr").forEach((row, index) => (row.ariaCurrent = index === current ? "true" : null));
}
