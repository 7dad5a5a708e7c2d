// The package's own wasm in Chromium, against the same work done natively.

import assert from "node:assert/strict";
import { atMost, count, interleave, least } from "./figures.js";
import { probe } from "./native.js";
import { withApp } from "./page.js";

/** Runs in the page, and answers as `probe solve` does. */
async function solveAll(texts) {
  const { reduce_cnf, solve } = await import("./lasertank.js");
  const run = (text) => {
    const board = reduce_cnf(text);
    const { moves } = solve(board);
    board.free();
    return moves;
  };
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    texts.forEach(run);
    return (performance.now() - start) / texts.length;
  });
  return { ms: Math.min(...times), moves: run(texts[0]) };
}

export function wasm({ site, batches, rounds }) {
  return withApp(site, async (open) => {
    const [page, rows] = [await open(), []];
    for (const { clauses, formulas } of batches) {
      const texts = formulas.map(({ text }) => text);
      const sides = await interleave(Math.ceil(rounds / 2), [
        () => page.evaluate(solveAll, texts),
        () => probe("solve", formulas),
      ]);
      assert.ok(sides[0][0].moves === sides[1][0].moves, "wasm and native find different moves");
      const [value, baseline] = sides.map((results) => least(results.map(({ ms }) => ms)));
      const what = `\`reduce_cnf\` and \`solve\` in wasm, ${count(clauses)} clauses`;
      rows.push(atMost(2, { what, value, against: "native", baseline }));
    }
    return rows;
  });
}
