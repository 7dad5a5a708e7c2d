import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, FIGURE_3, openHtml, site } from "./harness.js";

test("the API loads once in a page, however often init is called", async (t) => {
  const page = await openHtml(t, "");
  const won = await page.evaluate(async (formula) => {
    const { default: init, reduce_cnf, solve, step } = await import("./lasertank.js");
    await Promise.all([init(), init()]);
    const board = reduce_cnf(formula);
    await init();
    step(board, solve(board).moves);
    return board.won;
  }, FIGURE_3);
  assert.equal(won, true);
  assert.equal(site.requests.filter((name) => name.endsWith(".wasm")).length, 1);
});

test("the API works in Node with a bare init", async () => {
  const api = await import(pathToFileURL(path.join(DIST, "lasertank.js")));
  await api.default();
  const board = api.reduce_cnf([[1], [-2]], { layout: "paper" });
  assert.deepEqual(api.solve(board).assignment, { 1: true, 2: false });
  assert.equal(api.Board.parse(`${board}`).width, board.width);
  assert.throws(() => api.step(board, "F ?"), { name: "Error", line: 1, column: 3 });
});
