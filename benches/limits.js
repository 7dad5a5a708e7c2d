// Inputs at the limits: the command line under a cap on memory, and how long the page is held up.

import assert from "node:assert/strict";
import { count, size, time } from "./figures.js";
import { save, threeSat } from "./inputs.js";
import { program, timed } from "./native.js";
import { withApp } from "./page.js";
import { longestTask } from "./paste.js";

export const LIMITS_HEADING = ["input", "layout", "command line, under 2 GB", "the page's longest task", "wasm memory"];
const LAYOUTS = {
  sealed: [],
  "paper, mirrors only, free tank": ["--layout", "paper", "--mirrors-only", "--free-tank"],
};

/** Clauses of this width, each literal with a variable of its own, in scattered order. */
function distinct(literals, width, extra = "") {
  const variable = (index) => (2 + ((index * 7919) % literals)) * (index % 3 ? 1 : -1);
  const clause = (_, place) => Array.from({ length: width }, (_, index) => variable(place * width + index)).join(" ");
  return Array.from({ length: literals / width }, clause)
    .map((text) => `${text} ${extra}0\n`)
    .join("");
}

function formulas({ literals, bytes }) {
  const three = threeSat(Math.floor(literals / 3), 1).text;
  const comment = `c ${"-".repeat(77)}\n`;
  const padding = comment.repeat((bytes - three.length) / comment.length);
  return {
    [`3-SAT in ${size(bytes)} of text`]: padding + three,
    "unit clauses": distinct(literals, 1),
    "clauses of 16": distinct(literals, 16),
    "one clause": distinct(literals, literals),
    "one variable in every clause": distinct(literals / 2, 1, "1 "),
  };
}

/** Runs in the page before its own scripts. */
function keepWasmMemory() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...source) => {
    const result = await instantiate(...source);
    window.wasmMemory = result.instance.exports.memory;
    return result;
  };
}

function underCap(...command) {
  const { status, ms } = timed("bash", "-c", 'ulimit -v 2000000; exec "$@"', "bash", program("lasertank"), ...command);
  assert.equal(status, 0, `lasertank ${command.join(" ")} fails under the cap`);
  return time(ms);
}

/** Opens a file in a new page, and plays it to the end. */
async function inPage(open, browser, file, flags) {
  const page = await open(keepWasmMemory);
  const element = page.locator("laser-tank");
  if (flags.length > 0) {
    await element.getByRole("button", { name: "Options…" }).click();
    await element.getByText("Advanced").click();
    for (const name of ["As printed", "Mirrors only", "Free tank"]) await element.getByLabel(name).check();
    await page.keyboard.press("Escape");
  }
  const longest = await longestTask(browser, page, async () => {
    await element.evaluate((element) => element.addEventListener("load", () => (window.loaded = true)));
    await element.locator("#file").setInputFiles(file);
    await page.waitForFunction(() => window.loaded);
    if (file.endsWith(".board")) return element.evaluate((element) => element.move("F"));
    await page.waitForFunction(() => document.querySelector("laser-tank").progress.steps > 0);
    await element.evaluate((element) => element.seek(element.progress.steps));
  });
  assert.ok(await element.evaluate((element) => element.progress.won), `the page does not win ${file}`);
  const bytes = await page.evaluate(() => window.wasmMemory.buffer.byteLength);
  await page.close();
  return [time(longest), size(bytes)];
}

export function limits({ site, largest }) {
  return withApp(site, async (open, browser) => {
    const rows = [];
    async function add(name, layout, command, flags = []) {
      rows.push([name, layout, underCap(...command, ...flags), ...(await inPage(open, browser, command[1], flags))]);
      console.error(`  ${rows.at(-1).join("; ")}`);
    }
    for (const [name, text] of Object.entries(formulas(largest))) {
      const { file } = save("limit.cnf", text);
      for (const [layout, flags] of Object.entries(LAYOUTS)) await add(name, layout, ["solve", file], flags);
    }
    const { side } = largest;
    const board = save("limit.board", `>${".".repeat(side - 2)}G\n${`${"#".padEnd(side, ".")}\n`.repeat(side - 1)}`);
    await add(`a board of ${count(side * side)} cells`, "", ["play", board.file, save("limit.moves", "F").file]);
    return rows;
  });
}
