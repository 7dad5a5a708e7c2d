// Frames and jumps on a huge board, against frames of Figure 3 in the same window.

import assert from "node:assert/strict";
import { atMost, interleave, least, most, number, percentile, time } from "./figures.js";
import { solved, withApp } from "./page.js";
import { installStopwatch } from "./stopwatch.js";

/** Pixels to a cell; 0 is the whole board. They include the most crowded end of each level of detail. */
const ZOOMS = [0, 0.05, 0.5, 2.3, 4.6, 8.6, 12];
/** Where in the solution the jumps land, in turn. The longest are among them. */
const LANDINGS = [1, 0, 0.5, 0.99, 0.01, 0.75, 0.25, 0.26, 0];

/** The app in one page, with the ways to move about in it. */
class Scene {
  constructor(page, frames) {
    Object.assign(this, { page, frames, element: page.locator("laser-tank") });
  }

  async open({ file, text }) {
    await this.element.evaluate((element, [name, text]) => element.open(new File([text], name)), [file, text]);
    await solved(this.page);
    this.steps = await this.element.evaluate((element) => element.progress.steps);
    this.clauses = Number(/^p cnf\s+\d+\s+(\d+)/m.exec(text)[1]);
  }

  rest() {
    return this.page.evaluate(() => window.stopwatch.rest());
  }

  async zoom(scale) {
    await this.element.evaluate((element, scale) => element.zoom(scale / window.stopwatch.scale()), scale);
    await this.rest();
  }

  async play(step, speed = "100") {
    await this.element.getByLabel("Speed").selectOption(speed);
    return this.page.evaluate(([step, frames]) => window.stopwatch.play(step, frames), [step, this.frames]);
  }

  /** Drags the board round a circle, with the mouse. */
  async pan() {
    const { mouse } = this.page;
    const { x, y, width, height } = await this.element.locator("#canvas").boundingBox();
    const at = (turn) => [x + width / 2 + 150 * Math.cos(turn), y + height / 2 + 150 * Math.sin(turn)];
    await mouse.move(...at(0));
    await mouse.down();
    await this.rest();
    for (let frame = 1; frame <= this.frames; frame++) await mouse.move(...at((2 * Math.PI * frame) / this.frames));
    const times = await this.rest();
    await mouse.up();
    await mouse.move(0, 0);
    return times;
  }
}

/** Calls `work` with a page that shows Figure 3, as the app does at first, and one with the huge board. */
function withScenes({ site, frames, huge }, work) {
  return withApp(site, async (open) => {
    const [small, large] = [
      new Scene(await open(installStopwatch), frames),
      new Scene(await open(installStopwatch), frames),
    ];
    await large.open(huge());
    for (const { element } of [small, large]) {
      // Left alone, the canvas gives up a few rows to a longer caption.
      await element.locator("#canvas").evaluate(({ style }) => (style.cssText = "width: 1000px; height: 680px"));
    }
    return work(small, large);
  });
}

/** The 95th percentile of the frames, in the round that was least disturbed. */
function slowFrame(rounds) {
  assert.ok(
    rounds.every((times) => times.length > 0),
    "the element drew no frame",
  );
  return least(rounds.map((times) => percentile(times, 95)));
}

export function frames(inputs) {
  return withScenes(inputs, async (small, large) => {
    const [rounds, middle] = [Math.ceil(inputs.rounds / 2), large.steps >> 1];
    const [baselines, playing, panning] = [[], [], []];
    // The first step of a clause starts with a change of folds, and the others find them still.
    const starts = [0, 1, 2].map((offset) => () => large.play(middle + offset));
    const [unfolded, ...folded] = await interleave(inputs.rounds, [() => small.play(3), ...starts]);
    const foldedRow = atMost(2, {
      what: `a frame of ${inputs.huge().name}, folded, playing`,
      value: most(folded.map(slowFrame)),
      against: "a frame of Figure 3",
      baseline: slowFrame(unfolded),
    });
    await large.element.evaluate((element) => (element.fold = "off"));
    for (const scale of ZOOMS) {
      const zoom = scale ? `${number(scale)} px a cell` : "the whole board";
      await large.zoom(scale);
      const [figure, ...played] = await interleave(rounds, [
        () => small.play(3),
        () => large.play(middle),
        () => large.play(middle, "fastest"),
      ]);
      const panned = [];
      // The ORs, and the literal gadgets, are where the pieces are thickest.
      for (const place of [`clause ${large.clauses >> 1}`, "x100"]) {
        await large.element.evaluate((element, place) => element.show(place), place);
        await large.rest();
        await large.zoom(scale);
        panned.push(...(await interleave(rounds, [() => large.pan()])));
      }
      baselines.push(slowFrame(figure));
      playing.push({ zoom, ms: most(played.map(slowFrame)) });
      panning.push({ zoom, ms: most(panned.map(slowFrame)) });
      const list = (sides) => sides.map(slowFrame).map(time).join(", ");
      console.error(`  ${zoom}: Figure 3 ${list([figure])}; playing ${list(played)}; panning ${list(panned)}`);
    }
    const rows = Object.entries({ playing, panning }).map(([action, results]) => {
      const { zoom, ms } = results.reduce((a, b) => (a.ms > b.ms ? a : b));
      const what = `a frame of ${inputs.huge().name}, not folded, ${action}, at the slowest zoom (${zoom})`;
      return atMost(2, { what, value: ms, against: "a frame of Figure 3", baseline: percentile(baselines, 50) });
    });
    return [foldedRow, ...rows];
  });
}

export function jump(inputs) {
  return withScenes(inputs, async (small, large) => {
    const land = (share) => () =>
      large.page.evaluate((step) => window.stopwatch.jump(step), Math.round(share * large.steps));
    const [figure, ...jumps] = await interleave(inputs.rounds, [() => small.play(3), ...LANDINGS.map(land)]);
    const firsts = jumps.map((rounds) => time(least(rounds.map(([first]) => first))));
    console.error(`  to ${LANDINGS.join(", ")} of the way: ${firsts.join(", ")}`);
    const row = (what, pick) => {
      const value = most(jumps.map((rounds) => least(rounds.map(pick))));
      return atMost(3, { what, value, against: "a frame of Figure 3", baseline: slowFrame(figure) });
    };
    return [
      row(`the slowest jump in the solution of ${inputs.huge().name}`, (frames) => frames[0]),
      row("the frame, 0.1 s later, in which the lists catch up with it", (frames) => frames.at(-1)),
    ];
  });
}
