// Each part of the tour: its board, its switches, and how it notices that its challenge is met.

import { gadget, harness, reduce_cnf, sketch, truth_table } from "lasertank";
import { CIRCLE, EXAMPLE_1, FIGURE_2, LEAK } from "../proof/boards.js";
import { counted, find } from "../proof/dom.js";
import { JobLine, replay, verdict } from "../proof/job.js";
import { markRow, readSwitches, showSwitches, truthTable } from "../proof/table.js";
import { leavesBy, length, onShots } from "./shots.js";

/**
 * @typedef {object} Part
 * @property {HTMLElement} section
 * @property {import("lasertank/element").LaserTankElement} viewer
 * @property {(words: string) => void} meet Marks the challenge as met, and says what that shows.
 */

/**
 * Shows a gadget with switches for its inputs, and its table where the part has room for one.
 * @param {Part} part
 * @param {string} text
 * @param {boolean[]} on
 * @returns The ports, where they are on the board.
 */
function showGadget({ section, viewer }, text, on) {
  const [table, switches] = [truth_table(text), find(".switches", section)];
  section.querySelector(".truth")?.append(truthTable(table));
  showSwitches(switches, table.inputs, on);
  const show = () => {
    viewer.setAttribute("board", harness(text, readSwitches(switches)).board);
    markRow(section, readSwitches(switches));
  };
  switches.addEventListener("change", show);
  show();
  return sketch(harness(text, on).board).ports.filter((port) => port.kind === "output");
}

/** @param {Part} part @param {() => string | false} judge Gives the words, if this win will do. */
function onWin({ viewer, meet }, judge) {
  viewer.addEventListener("win", () => {
    const words = judge();
    if (words) meet(words);
  });
}

/** Clauses of three variables in turn. Each has a true literal when all are true. @param {number} variables @param {number} clauses */
function spreadFormula(variables, clauses) {
  return Array.from({ length: clauses }, (_, clause) => {
    const literal = (/** @type {number} */ place) => {
      const sign = place > 0 && (clause >> (place - 1)) % 2 ? "!" : "";
      return `${sign}x${((3 * clause + place) % variables) + 1}`;
    };
    return `(${[0, 1, 2].map(literal).join(" | ")})`;
  }).join(" & ");
}

/** @param {Part} part */
function size({ section, viewer, meet }) {
  const [variables, clauses] = section.querySelectorAll("input");
  /** @param {Event} [event] */
  const show = (event) => {
    // Every variable has to occur, and a clause has room for three.
    if (event?.target === clauses)
      variables.valueAsNumber = Math.min(variables.valueAsNumber, 3 * clauses.valueAsNumber);
    else clauses.valueAsNumber = Math.max(clauses.valueAsNumber, Math.ceil(variables.valueAsNumber / 3));
    const formula = spreadFormula(variables.valueAsNumber, clauses.valueAsNumber);
    const board = reduce_cnf(formula, { layout: "paper" });
    const [cells, assignments] = [board.height * board.width, 2 ** variables.valueAsNumber];
    find(".readout", section).textContent =
      `V = ${variables.value} and C = ${clauses.value} give ${board.height} × ${board.width} = ` +
      `${counted(cells, "cell")}, for ${counted(assignments, "assignment")}.`;
    board.free();
    viewer.setAttribute("formula", formula);
    if (assignments > cells) meet("Each further variable costs seven rows, and doubles the assignments.");
  };
  find(".sliders", section).addEventListener("input", show);
  show();
}

/** @param {Part} part */
function leak({ section, viewer, meet }) {
  viewer.setAttribute("formula", LEAK.formula);
  viewer.setAttribute("moves", LEAK.moves);
  const moments = [...section.querySelectorAll("button")];
  /** @type {number | undefined} */
  let stop;
  for (const button of moments) {
    button.addEventListener("click", () => {
      stop = undefined;
      viewer.scrollIntoView({ block: "nearest" });
      viewer.seek(Number(button.dataset.from));
      viewer.command("fold");
      stop = Number(button.dataset.to);
      viewer.play();
    });
  }
  viewer.addEventListener("step", () => {
    for (const button of moments) {
      const isNow = viewer.step > Number(button.dataset.from) && viewer.step <= Number(button.dataset.to);
      button.ariaCurrent = isNow ? "step" : null;
    }
    if (viewer.progress?.won) meet("Goal hit, with clause 2 false. This win gives no assignment back.");
    if (viewer.step !== stop) return;
    stop = undefined;
    viewer.pause();
  });
}

/** @param {Part} part */
function audit({ section, viewer, meet }) {
  const findings = find(".findings", section);
  const job = new JobLine(() => {});
  const seen = new Set();
  find(".switches", section).after(job.element);
  viewer.setAttribute("formula", LEAK.formula);
  for (const button of section.querySelectorAll("button[value]")) {
    const layout = /** @type {import("lasertank").Layout} */ (button.getAttribute("value"));
    button.addEventListener("click", async () => {
      viewer.setAttribute("layout", layout);
      const result = await job
        .run("audit", [LEAK.formula, { layout }], () => "Auditing…")
        .catch((error) => {
          findings.replaceChildren(verdict(false, "The audit could not run.", error.message));
        });
      if (!result) return;
      findings.replaceChildren(verdict(result.passed, result.headline, result.detail));
      if (result.moves) replay(viewer, result.moves);
      if (seen.add(result.passed).size === 2) meet("It catches the printed OR, and clears the sealed one.");
    });
  }
}

/** @type {Record<string, (part: Part) => void>} */
export const PARTS = {
  rules(part) {
    part.viewer.setAttribute("board", EXAMPLE_1);
    onWin(part, () => `Goal hit in ${counted(part.viewer.step, "shot")}. Those are all the rules.`);
  },
  and(part) {
    showGadget(part, gadget("and"), [true, false]);
    onWin(part, () => "With either input off, a block would have stayed in the shaft.");
  },
  or(part) {
    showGadget(part, gadget("printed-or"), [false, true, false]);
    const inputsOn = () => readSwitches(find(".switches", part.section)).filter(Boolean).length;
    onWin(part, () => inputsOn() === 1 && "One true input was enough.");
  },
  literal(part) {
    const [, negative] = showGadget(part, gadget("literal").replaceAll("; feed", "; input"), [true, true]);
    onShots(part.viewer, (shots) => {
      if (shots.some((shot) => leavesBy(shot, negative))) part.meet("X is false, and no shot can change that now.");
    });
  },
  switch(part) {
    const outputs = showGadget(part, gadget("switch"), [true]);
    onShots(part.viewer, (shots) => {
      if (outputs.every((port) => shots.some((shot) => leavesBy(shot, port))))
        part.meet("First right, then down, and never the other way round.");
    });
  },
  "two-switches"(part) {
    part.viewer.setAttribute("board", FIGURE_2);
    onWin(part, () => "Switches are used from right to left. That holds on every board.");
  },
  layout({ viewer, meet }) {
    onShots(viewer, (shots) => {
      if (shots.some(({ pushed }) => pushed?.piece === "F"))
        meet("From literal to lane to switch to OR. Its feed would now clear the AND.");
    });
  },
  whole({ viewer, meet }) {
    viewer.addEventListener("step", () => {
      if (viewer.progress?.won) meet(`${counted(viewer.step, "shot")}. No formula needs more than V + 3C + 1.`);
    });
  },
  size,
  loops({ section, viewer, meet }) {
    const { rows } = sketch(CIRCLE);
    const bound = `The bound here is 4n = ${4 * rows.length * rows[0].length}.`;
    viewer.setAttribute("board", CIRCLE);
    onShots(viewer, (shots) => {
      const last = shots.at(-1);
      find(".readout", section).textContent = last
        ? `That beam crossed ${counted(length(last), "cell")}. ${bound}`
        : bound;
      if (last?.ending === "tank") meet("Even a perfect circle has an end.");
    });
  },
  back(part) {
    const { section, viewer } = part;
    const show = () => {
      const { assignment, unset = [] } = viewer.attempt ?? {};
      const values = Object.entries(assignment ?? {}).map(
        ([name, value]) => `${name} is ${unset.includes(name) ? "not set" : value}`,
      );
      find(".readout", section).textContent = values.length ? `The blocks say: ${values.join(", ")}.` : "";
      if (viewer.progress?.won && assignment?.A === false)
        part.meet(`With A false, B and C have to agree. Here both are ${assignment.B}.`);
    };
    for (const type of ["load", "step"]) viewer.addEventListener(type, show);
    show();
  },
  gap(part) {
    const [output] = showGadget(part, gadget("printed-or"), [true, true, true]);
    onShots(part.viewer, (shots) => {
      if (shots.some(({ pushed }) => pushed && pushed.to.col > output.col))
        part.meet("On a whole board, that mirror is now loose among the other clauses.");
    });
  },
  leak,
  repair(part) {
    showGadget(part, gadget("sealed-or-3"), [true, true, true]);
    onShots(part.viewer, (shots) => {
      const dropped = shots.flatMap(({ pushed }) => (pushed ? [pushed.to] : []));
      const isDropped = (/** @type {import("lasertank").Cell} */ cell) =>
        dropped.some((it) => it.row === cell.row && it.col === cell.col);
      const tried = shots.some(({ path, ending }) => ending === "stuck" && path.filter(isDropped).length === 2);
      if (tried) part.meet("It does not budge. The search finds no position in which anything gets out.");
    });
  },
  audit,
  remarks({ section, viewer, meet }) {
    const boxes = [...section.querySelectorAll("input")];
    const show = () => boxes.forEach((box) => viewer.toggleAttribute(box.name, box.checked));
    find(".switches", section).addEventListener("change", show);
    show();
    viewer.addEventListener("step", () => {
      if (viewer.progress?.won && boxes.every((box) => box.checked))
        meet("Nothing but mirrors and solids, and the same argument.");
    });
  },
};
