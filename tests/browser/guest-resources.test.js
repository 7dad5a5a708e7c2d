// The element costs nothing while nobody looks at it, and leaves nothing behind.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EMBED, HARD, host, MODULE, playToGoal, putBack, TALL, until, untilIn, untilPainted } from "./guest.js";
import { FIGURE_3 } from "./harness.js";

const TANK = `<laser-tank formula="${FIGURE_3}"></laser-tank>`;

/** Waits until the page has no frame or timer to come, and no CSS animation or worker running. */
function untilQuiet(page) {
  return untilIn(page, async () => {
    const { seen, tank } = window;
    const before = seen.callbacks;
    // Observers report after a frame, and may start something new.
    for (let frame = 0; frame < 3; frame++) await seen.nextFrame();
    const { frames, timers } = seen.pending;
    const running = frames.size + timers.size + seen.workers + tank.shadowRoot.getAnimations().length;
    return running === 0 && seen.callbacks === before;
  });
}

test("an idle element runs nothing, before a game or after it", async (t) => {
  const page = await host(t, TANK);
  await untilPainted(page);
  await untilQuiet(page);
  await playToGoal(page);
  await untilQuiet(page);
});

for (const [where, hide, show] of [
  ["scrolled out of view", () => scrollTo(0, 3000), () => scrollTo(0, 0)],
  ["hidden", () => (window.tank.hidden = true), () => (window.tank.hidden = false)],
]) {
  test(`a playing element runs nothing while it is ${where}, and then plays on`, async (t) => {
    const long = Array.from({ length: 60 }, (_, index) => `x${index + 1}`).join(" & ");
    const page = await host(t, `<laser-tank autoplay formula="${long}"></laser-tank>${TALL}`);
    await untilIn(page, () => window.tank.step > 0);
    await page.evaluate(hide);
    await untilQuiet(page);
    const { step, won } = await page.evaluate(() => window.tank.progress);
    assert.equal(won, false);
    await page.evaluate(show);
    await untilIn(page, (step) => window.tank.step > step, step);
  });
}

test("removing an element ends the worker that is solving for it", async (t) => {
  const page = await host(t, `<laser-tank>${HARD}</laser-tank>`);
  await page.getByRole("button", { name: "Cancel" }).waitFor();
  assert.equal(page.workers().length, 1);
  await page.evaluate(() => window.tank.remove());
  await until(() => page.workers().length === 0);
  await untilQuiet(page);
});

test("elements that come and go leave no memory, node or listener behind", async (t) => {
  const page = await host(t, TANK);
  const inspector = await page.context().newCDPSession(page);
  async function churn(rounds) {
    await page.evaluate(async (rounds) => {
      const formula = Array.from({ length: 300 }, (_, n) => `(x${n} | !x${n + 1} | x${n + 2})`).join(" & ");
      for (let round = 0; round < rounds; round++) {
        const tank = Object.assign(document.createElement("laser-tank"), { formula, autoplay: true, editable: true });
        (window.gone ??= []).push(new WeakRef(tank));
        document.body.prepend(tank);
        // Some go before they have started, some while they solve, and some while they play.
        if (round % 3 > 0) await new Promise((resolve) => tank.addEventListener("load", resolve, { once: true }));
        if (round % 3 > 1) await tank.ready;
        tank.remove();
      }
    }, rounds);
    await until(async () => {
      await inspector.send("HeapProfiler.collectGarbage");
      return page.evaluate(() => window.gone.every((tank) => !tank.deref()) && window.seen.workers === 0);
    }, "every removed element is collected");
    await untilQuiet(page);
    await inspector.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await inspector.send("Memory.getDOMCounters");
    return { nodes, jsEventListeners, wasmBytes: await page.evaluate(() => window.seen.memory.buffer.byteLength) };
  }
  const before = await churn(6);
  const after = await churn(30);
  assert.ok(
    after.nodes <= before.nodes && after.jsEventListeners <= before.jsEventListeners,
    JSON.stringify([before, after]),
  );
  assert.ok(after.wasmBytes - before.wasmBytes < 2 ** 19, JSON.stringify([before, after]));
});

test("an element that is moved, or put back later, keeps its game", async (t) => {
  const page = await host(t, `${TANK}<div id="elsewhere"></div>`);
  const moves = () => page.evaluate(() => window.tank.attempt.moves);
  await page.evaluate(() => {
    window.tank.move("D F");
    return document.getElementById("elsewhere").appendChild(window.tank).ready;
  });
  assert.equal(await moves(), "D F");
  await putBack(page);
  assert.equal(await moves(), "D F");
  await untilPainted(page);
});

for (const [build, script] of [
  ["one script", EMBED],
  ["module", MODULE],
]) {
  test(`twenty elements share one compiled module and a few workers (${build})`, async (t) => {
    const tanks = Array.from({ length: 20 }, (_, n) => `<laser-tank formula="x${n} & !y" step="last"></laser-tank>`);
    const page = await host(t, tanks.join(""), { script });
    await untilIn(page, () => [...document.querySelectorAll("laser-tank")].every((tank) => tank.progress.won));
    const assignments = await page
      .locator("laser-tank")
      .evaluateAll((all) => all.map((tank) => tank.attempt.assignment));
    assert.deepEqual(
      assignments,
      tanks.map((_, n) => ({ [`x${n}`]: true, y: false })),
    );
    assert.equal(await page.evaluate(() => window.seen.compiled), 1);
    assert.ok((await page.evaluate(() => window.seen.spawned)) < 10);
    await page.locator("laser-tank").last().scrollIntoViewIfNeeded();
    await untilPainted(page.locator("laser-tank").last());
    await untilQuiet(page);
  });
}

test("a hard formula in some elements does not hold up the answer in another", async (t) => {
  const page = await host(t, `<laser-tank>${HARD}</laser-tank>`.repeat(3) + TANK);
  await untilIn(page, () => document.querySelector("[formula]").progress.outlook === "winnable");
  assert.equal(await page.evaluate(() => window.tank.progress.outlook), "unknown");
});
