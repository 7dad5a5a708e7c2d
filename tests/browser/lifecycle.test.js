// The element keeps its state and stays usable, whatever a page or a framework does with it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { HARD, heard, host, playToGoal, putBack, takeOut, untilIn, untilPainted } from "./guest.js";
import { FIGURE_3 } from "./harness.js";

const TANK = `<laser-tank formula="${FIGURE_3}"></laser-tank>`;

test("an element that is put back knows who made each step, and restarts with its moves", async (t) => {
  const page = await host(t, `<laser-tank board=">o..\n...G" moves="2F D F"></laser-tank>`);
  await page.evaluate(() => window.tank.move("F"));
  await putBack(page);
  await page.evaluate(() => window.tank.move("D F"));
  await untilIn(page, () => window.seen.events.some(({ type }) => type === "win"));
  assert.equal((await heard(page, "win"))[0].byHand, true);
  await page.evaluate(() => window.tank.command("restart"));
  assert.equal(await page.evaluate(() => window.tank.export("moves")), "F F D F\n");
});

for (const step of ["3", "last"]) {
  test(`an element that is put back before the solver answers still goes to step ${step}`, async (t) => {
    const page = await host(t, "");
    await page.evaluate(
      ([formula, step]) => {
        const tank = (window.tank = Object.assign(document.createElement("laser-tank"), { formula, step }));
        document.body.append(tank);
        return new Promise((resolve) => tank.addEventListener("load", () => resolve(tank.remove()), { once: true }));
      },
      [FIGURE_3, step],
    );
    await putBack(page);
    await untilIn(page, () => window.tank.progress.steps > 0);
    assert.equal(await page.evaluate(() => window.tank.step), step === "last" ? 8 : 3);
  });
}

test("what changes while an element is out of the page counts when it is back", async (t) => {
  const page = await host(t, `<laser-tank>A</laser-tank>`);
  await takeOut(page);
  await page.evaluate(() => void Object.assign(window.tank, { textContent: "B", freeTank: true }));
  await putBack(page);
  assert.deepEqual(await page.evaluate(() => [window.tank.source.text, window.tank.source.freeTank]), ["B", true]);
});

test("a listener may call the element during any event that the element causes", async (t) => {
  const page = await host(t, `<laser-tank editable formula="(a | b | c) & d & e"></laser-tank>`);
  await page.evaluate(() => {
    window.calls = [];
    for (const type of ["click", "focusin", "focusout"]) {
      const call = () => (window.tank.cellAt(1, 1), window.tank.zoom(1), window.calls.push(type));
      window.tank.shadowRoot.addEventListener(type, call);
    }
  });
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open…" }).click();
  await chooser;
  await page.getByRole("button", { name: "Try it yourself" }).click();
  // The focused button goes with its clause.
  await page.getByRole("button", { name: /^Clause 3/ }).focus();
  await page.evaluate(() => Object.assign(window.tank, { formula: "(a" }).ready);
  await page.getByRole("button", { name: "Show me where" }).click();
  await page.evaluate(() => Object.assign(window.tank, { formula: "a" }).ready);
  assert.equal(await page.getByRole("button", { name: /^Clause \d/ }).count(), 1);
  assert.equal(await page.evaluate(() => window.calls.filter((type) => type === "click").length), 4);
});

test("a command that the element does not have throws, and changes nothing", async (t) => {
  const page = await host(t, TANK);
  const command = (name) => page.evaluate((name) => window.tank.command(name), name);
  await assert.rejects(command("nxet"), /"nxet" is not a command: use one of next,/);
  await assert.rejects(command(undefined), /"undefined" is not a command/);
  for (const name of ["random", "clear"]) await assert.rejects(command(name), /needs the attribute editable/);
  await command("next");
  assert.deepEqual(await page.evaluate(() => [window.tank.source.text, window.tank.step]), [FIGURE_3, 1]);
});

test("any property may be set to undefined, as React does", async (t) => {
  const page = await host(t, `<laser-tank formula="A" step="2" layout="paper" autoplay></laser-tank>`);
  await page.evaluate((formula) => {
    for (const name of window.tank.constructor.observedAttributes) {
      window.tank[name.replace(/-(.)/, (_, letter) => letter.toUpperCase())] = undefined;
    }
    return Object.assign(window.tank, { formula }).ready;
  }, FIGURE_3);
  assert.deepEqual(await page.evaluate(() => window.tank.getAttributeNames()), ["formula"]);
  assert.deepEqual(await heard(page, "error"), []);
  await playToGoal(page);
});

test("an element that is moved into a frame keeps its styles and its game, and plays there", async (t) => {
  const page = await host(t, `${TANK}<iframe width="1200" height="800"></iframe>`);
  await page.evaluate(() => {
    window.tank.seek(1);
    document.querySelector("iframe").contentDocument.body.append(window.tank);
    return window.tank.ready;
  });
  const frame = page.frameLocator("iframe");
  await untilPainted(frame);
  assert.equal(await frame.locator("#frame").evaluate((node) => getComputedStyle(node).display), "grid");
  assert.equal(await page.evaluate(() => window.tank.step), 1);
  await playToGoal(frame);
});

test("a step event carries the shot of its step", async (t) => {
  const page = await host(t, `<laser-tank board=">o.\n..G"></laser-tank>`);
  await page.evaluate(() => (window.tank.move("F D"), window.tank.move("F"), window.tank.seek(0)));
  const shots = (await heard(page, "step")).map(({ shot }) => shot);
  assert.deepEqual(shots[0].pushed, { piece: "o", from: { row: 0, col: 1 }, to: { row: 0, col: 2 } });
  assert.deepEqual([shots[1].ending, shots[2]], ["goal", null]);
});

/** Runs in the page: a test can keep what workers say from the page, as if they were stopped. */
function makeWorkersMutable() {
  const listen = Worker.prototype.addEventListener;
  Worker.prototype.addEventListener = function (type, listener, options) {
    listen.call(this, type, (event) => window.muted || listener(event), options);
  };
}

async function solvingWithStoppedClock(t) {
  const page = await host(t, "");
  await page.clock.install();
  await page.evaluate(makeWorkersMutable);
  await page.evaluate((formula) => {
    document.body.append(Object.assign(document.createElement("laser-tank"), { formula }));
  }, HARD);
  await page.getByText(/\d conflicts/).waitFor();
  await page.evaluate(() => (window.muted = true));
  return page;
}

test("a page that was suspended in the middle of solving keeps its worker", async (t) => {
  const page = await solvingWithStoppedClock(t);
  await page.clock.fastForward("10:00");
  assert.deepEqual(await heard(page, "error"), []);
  assert.equal(await page.evaluate(() => window.seen.spawned), 1);
});

test("a worker that stays silent while the page runs is restarted", async (t) => {
  const page = await solvingWithStoppedClock(t);
  await page.clock.runFor(15_000);
  assert.match(await page.getByRole("alert").innerText(), /worker died, and was restarted/);
});
