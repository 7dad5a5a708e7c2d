// The two searches: a gadget's truth table, and the fewest shots to a board's goal.

import { workbench_compare, workbench_has_goal } from "lasertank";
import { counted, find, make } from "../proof/dom.js";
import { JobLine, replay, verdict } from "../proof/job.js";
import { named, outcome, truthTable } from "../proof/table.js";

/** @typedef {import("lasertank").TruthTable} TruthTable */
/** @typedef {import("lasertank").Leak} Leak */

const LEAKS_SHOWN = 3;
const NO_GOAL = "A gadget has one only if it has a single output. On any other board, draw one.";

/** @param {TruthTable} table @param {boolean[]} inputs */
function inputsOn(table, inputs) {
  const on = named(table.inputs, "input").filter((_, index) => inputs[index]);
  return on.join(", ") || "no input";
}

/** @param {TruthTable} table @param {import("lasertank").WorkbenchWrongRow} wrong */
function wrongRowSentence(table, { index, outputs }) {
  const row = table.rows[index];
  const subject = table.inputs.length ? `With ${inputsOn(table, row.inputs)} on it` : "It";
  return `${subject} should give ${outcome(table, { ...row, outputs })}, and gives ${outcome(table, row)}.`;
}

/** @param {TruthTable} table @param {Leak} leak @param {(leak: Leak) => void} showLeak */
function leakItem(table, leak, showLeak) {
  const inputs = table.inputs.length ? ` with ${inputsOn(table, leak.inputs)} on` : "";
  const words = `A ${leak.what} gets out at row ${leak.cell.row}, column ${leak.cell.col}, going ${leak.heading}: ${counted(leak.shots, "shot")}${inputs}.`;
  return make("li", {}, make("span", {}, words), make("button", { onclick: () => showLeak(leak) }, "Show"));
}

/** @param {TruthTable} table @param {(leak: Leak) => void} showLeak */
function judge(table, showLeak) {
  const gate = table.gate && `An ${table.gate.toUpperCase()}`;
  if (table.leaks.length) {
    const items = table.leaks.map((leak) => leakItem(table, leak, showLeak));
    const [first, rest] = [items.slice(0, LEAKS_SHOWN), items.slice(LEAKS_SHOWN)];
    const more = make(
      "details",
      { hidden: !rest.length },
      make("summary", {}, `${rest.length} more`),
      make("ul", {}, ...rest),
    );
    return verdict(
      false,
      gate ? `${gate}, but it leaks. Can you seal it?` : "It leaks.",
      make("ul", {}, ...first),
      more,
    );
  }
  if (table.rows.some((row) => !row.complete)) {
    return verdict(null, "Gave up.", "Some rows have too many positions. No leak was found, but there may be one.");
  }
  return verdict(
    true,
    gate ? `${gate} that does not leak.` : "It does not leak.",
    "No piece can leave, and no beam gets out but through an output.",
  );
}

export class TableCheck {
  #judgement = find("#judgement");
  #table = find("#table");
  #headline = find("#headline");
  /** What the drawing last was, while it has had these ports. */
  #last = { ports: "", gate: /** @type {TruthTable["gate"]} */ (null) };
  #job = new JobLine(() => this.say("Cancelled. Any change to the drawing starts it again."));

  constructor() {
    this.#table.after(this.#job.element);
    this.#headline.addEventListener("click", () => this.#judgement.scrollIntoView());
  }

  /** Shows verdicts, and repeats the first under the drawing. @param {HTMLElement[]} verdicts */
  #announce(...verdicts) {
    this.#judgement.replaceChildren(...verdicts);
    this.#judgement.ariaBusy = null;
    const words = verdicts[0].querySelector("strong")?.textContent;
    Object.assign(this.#headline, { textContent: words, hidden: !words, className: verdicts[0].classList[1] ?? "" });
  }

  /** Shows words in place of a table. @param {string} words @param {boolean} [isFault] */
  say(words, isFault) {
    this.#job.stop();
    this.#table.replaceChildren();
    this.#announce(isFault ? verdict(null, "Not a gadget yet.", words) : make("p", { className: "help" }, words));
  }

  /** @param {string} gadget @param {(leak: Leak) => void} showLeak */
  async run(gadget, showLeak) {
    this.#judgement.ariaBusy = "true";
    try {
      const table = await this.#job.run("truth_table", [gadget], ({ done, total }) => `Row ${done + 1} of ${total}`);
      if (!table) return;
      this.#show(gadget, table, showLeak);
    } catch (error) {
      this.say(/** @type {Error} */ (error).message);
    }
  }

  /** @param {string} gadget @param {TruthTable} table @param {(leak: Leak) => void} showLeak */
  #show(gadget, table, showLeak) {
    const ports = String([table.inputs, table.outputs]);
    this.#last = { ports, gate: table.gate ?? (ports === this.#last.ports ? this.#last.gate : null) };
    const comparison = workbench_compare(gadget, table.rows, this.#last.gate);
    const broken = comparison?.rows ?? [];
    const headline = `The truth table is broken: this is no longer ${comparison?.intended}.`;
    const more = broken.length > 1 ? [`${counted(broken.length, "row")} are wrong, and marked below.`] : [];
    const verdicts = broken.length ? [verdict(false, headline, wrongRowSentence(table, broken[0]), ...more)] : [];
    // That nothing leaks is no good news of a gadget that does not work.
    if (!broken.length || table.leaks.length) verdicts.push(judge(table, showLeak));
    this.#announce(...verdicts);
    this.#table.replaceChildren(truthTable(table));
    for (const { index } of broken) this.#table.querySelectorAll("tbody tr")[index].classList.add("broken");
  }
}

/** @param {import("lasertank/element").LaserTankElement} viewer */
export function mountSearch(viewer) {
  const found = find("#found");
  const job = new JobLine(() => found.replaceChildren(verdict(null, "Cancelled.")));
  found.before(job.element);
  viewer.addEventListener("load", () => {
    job.stop();
    found.replaceChildren();
  });

  async function search() {
    const board = viewer.export("start");
    if (!workbench_has_goal(board)) return verdict(null, "There is no goal to search for.", NO_GOAL);
    const bound = Number(/** @type {HTMLSelectElement} */ (find("#bound")).value);
    const result = await job.run("search", [board, bound], ({ done }) => counted(done, "position"));
    if (!result) return undefined;
    const positions = counted(result.positions ?? 0, "position");
    if (result.moves !== null) {
      replay(viewer, result.moves);
      viewer.scrollIntoView({ block: "nearest" });
      return verdict(
        true,
        `Won in ${counted(result.shots ?? 0, "shot")}.`,
        "No win takes fewer.",
        make("code", {}, result.moves),
      );
    }
    if (result.verdict === "gave-up")
      return verdict(null, `Gave up after ${positions}.`, "There may still be a win beyond them.");
    return verdict(false, "It cannot be won.", `The tank can reach ${positions}, and none has a shot at a goal.`);
  }

  find("#search").addEventListener("click", async () => {
    found.replaceChildren();
    const result = await search().catch((error) => verdict(false, "The search could not run.", error.message));
    if (!result) return;
    found.replaceChildren(result);
    found.scrollIntoView({ block: "nearest" });
  });
}
