// Each level of the tour: its board, and how it notices a success or a dead end.

import { gadget, harness, reduce_cnf, sketch, tour_beam_length, tour_status, truth_table } from "lasertank";
import { CIRCLE, EXAMPLE_1, FIGURE_2, LEAK } from "../proof/boards.js";
import { counted, find } from "../proof/dom.js";
import { JobLine, replay, verdict } from "../proof/job.js";
import { markRow, readSwitches, showSwitches, truthTable } from "../proof/table.js";

/**
 * @typedef {object} Level
 * @property {HTMLElement} section
 * @property {import("lasertank/element").LaserTankElement} viewer
 * @property {(words: string) => void} meet Marks the level as done, and says what that shows.
 * @property {(tone: "" | "wrong" | "dead-end", words: string) => void} tell
 */

/** A win on Figure 3's board, with A false, and B and C true. */
const SOME_WIN = "7D F 9D F 7D F 23U F 21D F 21D F 38U F 10D F 18D F 11D F";

/**
 * Calls `listener` with the starting board and the moves so far, after each load and each step.
 * @param {Level["viewer"]} viewer
 * @param {(board: string, moves: string) => void} listener
 */
function onMoves(viewer, listener) {
  const report = () => viewer.attempt && listener(viewer.export("start"), viewer.attempt.moves);
  viewer.addEventListener("load", report);
  viewer.addEventListener("step", report);
}

/**
 * A level that is done once shots of these kinds have been fired, in this order.
 * @param {Level} level
 * @param {import("lasertank").WantedShot[]} wanted
 * @param {string} success
 * @param {string} deadEnd Why none of them can be fired any more, unless an input is off.
 */
function challenge({ section, viewer, meet, tell }, wanted, success, deadEnd) {
  onMoves(viewer, (board, moves) => {
    const status = tour_status(board, moves, wanted);
    if (status === "done") meet(success);
    else if (status === "open") tell("", "");
    else if (status === "impossible" && section.querySelector(".switches"))
      tell("wrong", "With these inputs it cannot be done. Turn another on.");
    else tell("dead-end", `Dead end: ${deadEnd}`);
  });
}

/**
 * Shows a gadget, with its switches and its table where the level has room for them.
 * @param {Level} level
 * @param {import("lasertank").GadgetName} name
 * @param {boolean[]} on
 * @param {string[]} feeds What to call its feeds.
 */
function showGadget({ section, viewer }, name, on, feeds) {
  const names = feeds.values();
  const named = gadget(name).replace(/^(; feed \d+ \d+ \w+).*/gm, (_, port) => `${port} ${names.next().value}`);
  // In the tour X is a variable, so a gate's exit has another name.
  const text = name === "literal" ? named : named.replace(/^(; output .*) X$/m, "$1 out");
  /** @type {HTMLElement | null} */
  const switches = section.querySelector(".switches");
  const show = () => {
    const inputs = switches ? readSwitches(switches) : on;
    viewer.setAttribute("board", harness(text, inputs).board);
    markRow(section, inputs);
  };
  if (switches) {
    const table = truth_table(text);
    find(".truth", section).append(truthTable(table));
    showSwitches(switches, table.inputs, on);
    switches.addEventListener("change", show);
  }
  show();
}

/** A formula's board tells its own dead ends. @param {Level} level @param {string} success */
function winFormula({ viewer, meet, tell }, success) {
  viewer.addEventListener("step", ({ detail }) => detail.won || tell("", ""));
  viewer.addEventListener("win", ({ detail }) => {
    if (detail.byHand) meet(success);
    else tell("dead-end", "That was the solver's win. Now fire the shots yourself.");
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

/** @param {Level} level */
function size({ section, viewer, meet }) {
  const [variables, clauses] = section.querySelectorAll("input");
  /** @param {Event} [event] */
  const show = (event) => {
    // Every variable has to occur, and a clause has room for three.
    if (event?.target === clauses)
      variables.valueAsNumber = Math.min(variables.valueAsNumber, 3 * clauses.valueAsNumber);
    else clauses.valueAsNumber = Math.max(clauses.valueAsNumber, Math.ceil(variables.valueAsNumber / 3));
    const formula = spreadFormula(variables.valueAsNumber, clauses.valueAsNumber);
    const board = reduce_cnf(formula);
    const [cells, assignments] = [board.height * board.width, 2 ** variables.valueAsNumber];
    find(".readout", section).textContent =
      `V = ${variables.value} and C = ${clauses.value} give ${board.height} × ${board.width} = ` +
      `${counted(cells, "cell")}, for ${counted(assignments, "set")} of values.`;
    board.free();
    viewer.setAttribute("formula", formula);
    if (assignments > cells)
      meet(
        "Each further variable adds seven lines, and doubles the sets of values. The board stays small where trying them all does not.",
      );
  };
  find(".sliders", section).addEventListener("input", show);
  show();
}

/** @param {Level} level */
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

/** @param {Level} level */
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

const FEEDS = ["feed A", "feed B", "feed C"];

/** @type {Record<string, (level: Level) => void>} */
export const LEVELS = {
  rules(level) {
    level.viewer.setAttribute("board", EXAMPLE_1);
    challenge(
      level,
      ["hitsGoal"],
      "Those are all the rules. How hard can such a puzzle be?",
      "no shot can reach the goal now. A pushed piece cannot be pulled back.",
    );
  },
  literal(level) {
    showGadget(level, "literal", [], ["path of X", "path of ¬X"]);
    challenge(
      level,
      [{ leavesBy: 1 }],
      "X is false, for good. You can have X or ¬X, as often as you like, but never both.",
      "that shot shut ¬X, so X is true for good.",
    );
  },
  switch(level) {
    showGadget(level, "switch", [true], ["push"]);
    challenge(
      level,
      [{ leavesBy: 0 }, { leavesBy: 1 }],
      "One literal has served two places: first the far one, then the near one.",
      "the switch is on for good, so X can never go straight on.",
    );
  },
  or(level) {
    showGadget(level, "sealed-or-3", [false, true, false], FEEDS);
    challenge(
      level,
      ["hitsGoal"],
      "One true literal is enough. With none, no feed gets through.",
      "no feed can get through now.",
    );
  },
  and(level) {
    showGadget(level, "and", [true, true], ["last shot"]);
    challenge(
      level,
      ["hitsGoal"],
      "It took both inputs. With either off, a block stays in the shaft.",
      "the last shot came too early. It pushed a block up the shaft, and now they cannot all be cleared.",
    );
  },
  layout: (level) =>
    winFormula(level, "A true literal won the board. With both false, nothing could have opened the OR."),
  "two-switches"(level) {
    level.viewer.setAttribute("board", FIGURE_2);
    challenge(
      level,
      ["hitsGoal"],
      "The far switch goes first. So on every board, take the clauses from last to first.",
      "X can no longer clear both blocks. Use the far switch first, and fire the last shot last.",
    );
  },
  whole: (level) =>
    winFormula(
      level,
      "The same three shots clear any clause that has a true literal. So if a formula can be satisfied, its board can be won.",
    ),
  "no-win"({ viewer, meet }) {
    viewer.addEventListener("step", ({ detail: { step, steps } }) => {
      if (step === steps && viewer.attempt?.assignment?.A === false) meet("Either value leaves a block in the AND.");
    });
  },
  back({ section, viewer, meet, tell }) {
    viewer.setAttribute("moves", SOME_WIN);
    /** @type {HTMLFormElement} */
    const form = find("form", section);
    form.addEventListener("change", () => {
      const [answers, values] = [[...new FormData(form)], viewer.attempt?.assignment ?? {}];
      const wrong = answers.find(([name, value]) => value !== String(values[name]))?.[0];
      if (wrong) tell("wrong", `Look at ${wrong} again: which of its literals can be sent?`);
      else if (answers.length < Object.keys(values).length) tell("", "");
      else
        meet("B satisfies clause 1, and C satisfies clause 2. If the board can be won, the formula can be satisfied.");
    });
  },
  size,
  proof({ section, meet, tell }) {
    find("form", section).addEventListener("change", ({ target }) => {
      const { value } = /** @type {HTMLInputElement} */ (target);
      if (value === "right") meet("Build the board, ask the solver, and pass on its answer. That is the whole proof.");
      else if (value === "never")
        tell(
          "wrong",
          "Only if 3-SAT has no fast solver either. Nobody has proved that: it is the P versus NP question.",
        );
      else tell("wrong", "That is the other direction. We turned formulas into boards, not boards into formulas.");
    });
  },
  gap(level) {
    showGadget(level, "printed-or", [true, true, true], FEEDS);
    challenge(
      level,
      ["pushesPastOutput"],
      "On a whole board, that mirror is now loose among the other clauses.",
      "no mirror can be pushed out from here. It takes two of them in the output line.",
    );
  },
  leak,
  repair(level) {
    showGadget(level, "sealed-or-3", [true, true, true], FEEDS);
    challenge(
      level,
      ["stuckAtTwoDroppedMirrors"],
      "It does not budge. A search finds no position in which anything gets out.",
      "two mirrors can no longer be pushed into place.",
    );
  },
  audit,
  loops(level) {
    const { rows } = sketch(CIRCLE);
    const bound = `The bound here is 4n = ${4 * rows.length * rows[0].length}.`;
    level.viewer.setAttribute("board", CIRCLE);
    challenge(
      level,
      ["hitsTank"],
      "Even a perfect circle has an end.",
      "a mirror has left the circle, and cannot be pulled back.",
    );
    onMoves(level.viewer, (board, moves) => {
      const length = tour_beam_length(board, moves);
      find(".readout", level.section).textContent =
        length === undefined ? bound : `That beam crossed ${counted(length, "cell")}. ${bound}`;
    });
  },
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
