// The element's attributes, methods and events, as a host page uses them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DARK_LITERAL, EMBED, HARD, heard, host, untilIn, untilPainted } from "./guest.js";
import { FIGURE_3, fixture, site } from "./harness.js";

const TANK = `<laser-tank formula="${FIGURE_3}"></laser-tank>`;
const grid = (text) => text.replace(/^;.*\n/gm, "");
const read = (page, name) => page.evaluate((name) => window.tank[name], name);
const exported = (page, format) => page.evaluate((format) => window.tank.export(format), format);
const isShown = (page, name) => page.getByRole("button", { name, exact: true }).isVisible();

/** Sets attributes, or removes those that are null, and waits for the element to follow. */
function set(page, attributes) {
  return page.evaluate((attributes) => {
    for (const [name, value] of Object.entries(attributes)) {
      if (value === null) window.tank.removeAttribute(name);
      else window.tank.setAttribute(name, value);
    }
    return window.tank.ready;
  }, attributes);
}

test("the puzzle comes from board, formula, src or the text, in that order, and each is live", async (t) => {
  const page = await host(t, `<laser-tank>T</laser-tank>`);
  const text = async () => (await read(page, "source")).text;
  assert.equal(await text(), "T");
  await page.evaluate(() => void (window.tank.textContent = "U | V"));
  await untilIn(page, () => window.tank.source.text === "U | V");
  const [first, second] = [site.add("1.cnf", "p cnf 1 1\n1 0\n"), site.add("2.board", ">G\n")];
  for (const [attributes, expected] of [
    [{ src: first }, "p cnf 1 1\n1 0\n"],
    [{ src: second }, ">G\n"],
    [{ formula: "A" }, "A"],
    [{ formula: "B" }, "B"],
    [{ board: ">.G" }, ">.G"],
    [{ board: null }, "B"],
    [{ formula: null }, ">G\n"],
    [{ src: null }, "U | V"],
  ]) {
    await set(page, attributes);
    assert.equal(await text(), expected, JSON.stringify(attributes));
  }
});

test("a slow src does not overwrite a later one", async (t) => {
  const { promise, resolve } = withResolvers();
  const page = await host(t, TANK);
  await page.evaluate(
    (src) => Object.assign(window.tank, { formula: null, src }) && null,
    site.add("slow.cnf", promise),
  );
  await set(page, { src: site.add("quick.cnf", "Quick") });
  resolve("Slow");
  await page.evaluate(() => fetch("slow.cnf").then((response) => response.text()));
  assert.equal((await read(page, "source")).text, "Quick");
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

test("layout, mirrors-only and free-tank are live", async (t) => {
  const page = await host(t, TANK);
  assert.equal(await exported(page, "start"), grid(fixture("figure-3-sealed.board")));
  await set(page, { layout: "paper" });
  assert.equal(await exported(page, "start"), grid(fixture("figure-3.board")));
  await set(page, { "mirrors-only": "" });
  assert.equal(await exported(page, "start"), grid(fixture("figure-3.board")).replaceAll("o", "F"));
  await set(page, { "mirrors-only": null, layout: null, "free-tank": "" });
  assert.equal(await exported(page, "start"), grid(fixture("figure-3-free-tank.board")));
});

test("moves and step are live", async (t) => {
  const page = await host(t, `<laser-tank board=">o..\n...G" moves="F D F" step="1"></laser-tank>`);
  assert.equal(await exported(page, "board"), ">.o.\n...G\n");
  await set(page, { step: "last" });
  assert.equal((await read(page, "progress")).won, true);
  await set(page, { moves: "2F" });
  assert.equal(await exported(page, "board"), ">..o\n...G\n");
  await set(page, { step: null });
  assert.equal(await read(page, "step"), 0);
});

test("step waits for the solver's moves", async (t) => {
  const page = await host(t, `<laser-tank formula="${FIGURE_3}" layout="paper" step="3"></laser-tank>`);
  assert.equal(await read(page, "step"), 3);
  assert.equal(await page.getByRole("slider", { name: "Step" }).inputValue(), "3");
});

test("autoplay, editable, controls and theme are live, and leave the game as it is", async (t) => {
  const page = await host(t, TANK);
  await page.evaluate(() => window.tank.seek(1));
  const editor = page.getByRole("textbox", { name: "Formula" });
  assert.equal(await editor.isVisible(), false);
  await set(page, { editable: "" });
  assert.equal(await editor.inputValue(), FIGURE_3);
  await set(page, { controls: "steps" });
  assert.deepEqual([await isShown(page, "Play"), await isShown(page, "Fire")], [true, false]);
  await set(page, { controls: "none" });
  assert.equal(await isShown(page, "Play"), false);
  await set(page, { theme: "dark" });
  await untilPainted(page, DARK_LITERAL);
  await set(page, { theme: "light", controls: null });
  await untilPainted(page);
  assert.equal(await read(page, "step"), 1);
  await set(page, { autoplay: "" });
  await untilIn(page, () => window.tank.step > 1);
  await set(page, { autoplay: null });
  assert.equal((await read(page, "progress")).playing, false);
});

test("properties that are set before the script arrives are kept", async (t) => {
  const early = `<laser-tank></laser-tank><script>Object.assign(document.querySelector("laser-tank"), { formula: "A", freeTank: true, step: 2 })</script>`;
  const page = await host(t, early + EMBED, { script: "" });
  assert.deepEqual(await read(page, "source"), {
    kind: "formula",
    text: "A",
    layout: "sealed",
    mirrorsOnly: false,
    freeTank: true,
  });
  assert.equal(await read(page, "step"), 2);
});

test("play, pause and seek drive the solution, and step and win tell of it", async (t) => {
  const page = await host(t, `<laser-tank formula="!A & (A | B)"></laser-tank>`);
  await page.evaluate(() => window.tank.play());
  await untilIn(page, () => window.seen.events.some(({ detail }) => detail.step === 1));
  await page.evaluate(() => window.tank.pause());
  assert.equal((await read(page, "progress")).playing, false);
  const { steps } = await read(page, "progress");
  await page.evaluate((steps) => (window.tank.seek(steps - 1), window.tank.play()), steps);
  await untilIn(page, () => window.seen.events.some(({ type }) => type === "win"));
  const moves = (await exported(page, "moves")).trim();
  assert.deepEqual(await heard(page, "win"), [{ moves, assignment: { A: false, B: true }, unset: [], byHand: false }]);
  assert.deepEqual(
    (await heard(page, "step")).slice(-2).map(({ step }) => step),
    [steps - 1, steps],
  );
});

test("a win by hand is told once, to the page above, even out of view", async (t) => {
  const page = await host(t, `${TANK}<laser-tank id="task" hidden controls="play" formula="${FIGURE_3}"></laser-tank>`);
  const [moves, wins] = await page.evaluate(() => {
    const wins = [];
    document.body.addEventListener("win", ({ detail }) => wins.push(detail));
    const moves = window.tank.export("moves").trim();
    document.getElementById("task").move(moves);
    return [moves, wins];
  });
  assert.deepEqual(
    wins.map((win) => [win.moves, win.byHand, win.assignment.A]),
    [[moves, true, true]],
  );
});

test("methods that are called before the element is ready take effect, in order", async (t) => {
  const page = await host(t, "");
  const moves = await page.evaluate(
    async (src) => {
      const tank = Object.assign(document.createElement("laser-tank"), { src });
      tank.move("F");
      document.body.append(tank);
      tank.move("D");
      await tank.ready;
      return tank.attempt.moves;
    },
    site.add("early.board", ">o.\n..G\n"),
  );
  assert.equal(moves, "F D");
});

test("a listener may drive the element, or remove it", async (t) => {
  const page = await host(t, TANK);
  await page.evaluate(() => {
    const { tank } = window;
    tank.addEventListener("step", ({ detail }) => detail.step === 1 && tank.seek(detail.steps - 1));
    tank.addEventListener("step", ({ detail }) => detail.step === detail.steps - 1 && tank.play());
    tank.addEventListener("win", () => tank.remove());
    tank.play();
  });
  await untilIn(page, () => !window.tank.isConnected);
  assert.equal((await heard(page, "win")).length, 1);
});

test("an illegal move throws with its place", async (t) => {
  const page = await host(t, `<laser-tank board=">G"></laser-tank>`);
  const thrown = await page.evaluate(() => {
    try {
      return window.tank.move("\n  D");
    } catch ({ line, column, message }) {
      return { line, column, message };
    }
  });
  assert.deepEqual([thrown.line, thrown.column], [2, 3]);
  assert.match(thrown.message, /edge/);
});

test("ready does not wait for a hard formula's answer", async (t) => {
  const page = await host(t, `<laser-tank>${HARD}</laser-tank>`);
  assert.equal((await read(page, "progress")).outlook, "unknown");
});

test("ready settles for an element that is removed before it has started", async (t) => {
  const page = await host(t, "");
  const outcome = await page.evaluate(() => {
    const tank = document.body.appendChild(document.createElement("laser-tank"));
    tank.remove();
    return Promise.race([tank.ready.then(() => "settled"), new Promise((resolve) => setTimeout(resolve, 20_000))]);
  });
  assert.equal(outcome, "settled");
});

for (const [name, bad, good, words] of [
  ["formula", "A &\n (B | | C)", "A", /line 2, column \d/i],
  ["board", ">.\n?G", ">G", /line 2, column 1/i],
  ["moves", "F X", "F", /column 3/],
  ["layout", "open", "paper", /sealed or paper/],
  ["step", "-1", "1", /whole number/],
  ["controls", "<b>", "steps", /"<b>" is not a control/],
  ["src", "missing.cnf", site.add("found.cnf", "A"), /404/],
]) {
  test(`a bad ${name} shows its error inside the element, until it is mended`, async (t) => {
    const listen = `<script>window.onerror = () => console.error("the page's onerror was called")</script>`;
    const page = await host(t, `${listen}<laser-tank ${name}="${bad}">A</laser-tank>`, { allow: /404/ });
    assert.match(await page.getByRole("alert").innerText(), words);
    const [fault, ...more] = await heard(page, "error");
    assert.match(fault.message, words);
    assert.deepEqual([fault.line >= 1, fault.column >= 1, more], [true, true, []]);
    await set(page, { [name]: good });
    assert.equal(await page.getByRole("alert").count(), 0);
    assert.ok(await page.locator("canvas").isVisible());
  });
}
