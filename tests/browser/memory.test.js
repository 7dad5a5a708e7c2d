// A long sitting does not use up the page's memory.

import assert from "node:assert/strict";
import { test } from "node:test";
import { host } from "./guest.js";

/** Runs in the page: loads each of these formulas, plays it to the end, and notes wasm's memory. */
async function loadEach([first, past]) {
  const { tank } = window;
  for (let index = first; index < past; index++) {
    const clause = (_, place) => `${place + 1} -${place + 2} ${((place * index) % 97) + 1} 0`;
    tank.formula = Array.from({ length: 200 + ((index * 37) % 100) }, clause).join("\n");
    await tank.ready;
    // On a busy machine, `ready` may settle before the solver answers.
    for (const deadline = Date.now() + 60_000; tank.progress.steps === 0; await window.seen.nextFrame()) {
      if (Date.now() > deadline) throw new Error(`formula ${index} is never solved`);
    }
    if (tank.source.text !== tank.formula) throw new Error(`formula ${index} is not shown`);
    tank.seek(tank.progress.steps);
    if (!tank.progress.won) throw new Error(`formula ${index} is not won`);
  }
  return window.seen.memory.buffer.byteLength;
}

test("loading 200 formulas one after another leaves wasm's memory flat", async (t) => {
  const page = await host(t, `<laser-tank editable formula="A"></laser-tank>`);
  const before = await page.evaluate(loadEach, [0, 30]);
  const after = await page.evaluate(loadEach, [30, 200]);
  // To keep even the text of each formula would take more than this.
  assert.ok(after - before < 2 ** 19, `memory grew from ${before} to ${after} bytes`);
});
