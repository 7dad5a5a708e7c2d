// The Audit dialog: checks that the board on show can be won only by satisfying its formula.

import { find, make } from "../proof/dom.js";
import { JobLine, replay, verdict } from "../proof/job.js";
import { mountDialog } from "./dialog.js";

const MARKUP = `
  <header><h2>Audit</h2><button data-action="close">Close</button></header>
  <p class="purpose">Follows every beam that could ever be fired on this board, with each piece everywhere that it could
    ever get to, and checks that against what each gadget allows. <a href="tour.html#gap">Why is this needed?</a></p>
  <div class="findings" aria-live="polite"></div>`;

/** @param {HTMLElement} button @param {import("lasertank/element").LaserTankElement} viewer */
export function mountAudit(button, viewer) {
  const dialog = mountDialog(button, MARKUP, {});
  const findings = find(".findings", dialog);
  const job = new JobLine(() => findings.replaceChildren(verdict(null, "Cancelled.")));
  findings.before(job.element);
  dialog.addEventListener("close", () => dialog.open || job.stop());

  /** @param {string} moves */
  const witness = (moves) => {
    const onclick = () => {
      dialog.close();
      replay(viewer, moves);
    };
    return [make("code", {}, moves), make("button", { className: "primary", onclick }, "Show it on the board")];
  };

  async function audit() {
    const { source } = viewer;
    if (source?.kind !== "formula") {
      const advice = "It checks a board against its formula. The workbench can search any other board.";
      return verdict(null, "The audit needs a formula.", advice);
    }
    const { text, layout, mirrorsOnly, freeTank } = source;
    const result = await job.run("audit", [text, { layout, mirrorsOnly, freeTank }], ({ round }) => {
      return `Round ${round}, of about 5`;
    });
    if (!result) return undefined;
    const { passed, headline, detail, meaning, moves } = result;
    return verdict(passed, headline, detail, meaning, ...(moves ? witness(moves) : []));
  }

  button.addEventListener("click", async () => {
    findings.replaceChildren();
    const found = await audit().catch((error) => verdict(false, "The audit could not run.", error.message));
    if (found) findings.replaceChildren(found);
  });
}
