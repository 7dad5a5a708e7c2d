// The truth table that a drawing is meant to have, and the rows in which it does not.

import { gadget, truth_table } from "lasertank";
import { named, outcome } from "../proof/table.js";

/** @typedef {import("lasertank").TruthTable} TruthTable */
/** @typedef {{ name: string, outputs: (inputs: boolean[], row: number) => boolean[][] }} Intended */

/** @type {Record<"and" | "or", Intended>} */
const GATES = {
  and: { name: "an AND", outputs: (inputs) => [[inputs.every(Boolean)]] },
  or: { name: "an OR", outputs: (inputs) => [[inputs.some(Boolean)]] },
};

/**
 * A gadget keeps its colour through every edit, and so says what it started as. One with no colour
 * is meant to be the gate that it last was.
 * @param {string} text
 * @param {TruthTable} table
 * @param {TruthTable["gate"]} lastGate
 * @returns {Intended | undefined}
 */
export function intended(text, table, lastGate) {
  const tint = text.match(/^\s*; *tint (and|or|literal|switch) /m)?.[1] ?? lastGate;
  if (tint === "and" || tint === "or")
    return table.outputs.length === 1 && table.inputs.length ? GATES[tint] : undefined;
  if (tint !== "literal" && tint !== "switch") return undefined;
  const { inputs, outputs, rows } = truth_table(gadget(tint));
  if (String([inputs, outputs]) !== String([table.inputs, table.outputs])) return undefined;
  return { name: `a ${tint}`, outputs: (_, row) => rows[row].outputs };
}

/** Each row that differs from what is meant, with a sentence on it. @param {TruthTable} table @param {Intended} meant */
export function brokenRows(table, meant) {
  return table.rows.flatMap((row, index) => {
    const wanted = { ...row, outputs: meant.outputs(row.inputs, index) };
    const sets = (/** @type {boolean[][]} */ outputs) => String(outputs.map(String).sort());
    if (!row.complete || sets(row.outputs) === sets(wanted.outputs)) return [];
    const on = named(table.inputs, "input").filter((_, input) => row.inputs[input]);
    const when = table.inputs.length ? `With ${on.join(", ") || "no input"} on it` : "It";
    return [{ index, words: `${when} should give ${outcome(table, wanted)}, and gives ${outcome(table, row)}.` }];
  });
}
