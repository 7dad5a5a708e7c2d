// A job in the worker, with a line that shows its progress and can cancel it.

import { runJob } from "lasertank/element";
import { make } from "./dom.js";

export class JobLine {
  #bar = make("progress", { ariaLabel: "Progress" });
  #words = make("span");
  /** @type {AbortController | undefined} */
  #running;
  element = make("p", { className: "job", hidden: true }, this.#bar, this.#words);

  /** @param {() => void} onCancel Hears of the button, but not of `stop`. */
  constructor(onCancel) {
    const cancel = () => {
      this.stop();
      onCancel();
    };
    this.element.append(make("button", { type: "button", onclick: cancel }, "Cancel"));
  }

  stop() {
    this.#running?.abort();
    this.element.hidden = true;
  }

  /**
   * Stops any earlier job. Gives undefined if this one is stopped in its turn.
   * @template {"search" | "audit" | "truth_table"} Name
   * @param {Name} name
   * @param {import("../element/messages.js").JobArguments<Name>} args
   * @param {(progress: import("lasertank").JobProgress) => string} describe
   */
  async run(name, args, describe) {
    this.stop();
    const { signal } = (this.#running = new AbortController());
    this.#bar.removeAttribute("value");
    this.#words.textContent = "Starting…";
    this.element.hidden = false;
    const onProgress = (/** @type {import("lasertank").JobProgress} */ progress) => {
      this.#bar.value = progress.done / progress.total;
      this.#words.textContent = describe(progress);
    };
    try {
      return await runJob(name, args, { signal, onProgress });
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      if (!signal.aborted) this.element.hidden = true;
    }
  }
}

/**
 * Plays moves from the start.
 * @param {import("lasertank/element").LaserTankElement} viewer
 * @param {string} moves
 */
export function replay(viewer, moves) {
  viewer.seek(0);
  viewer.move(moves);
  viewer.seek(0);
  viewer.play();
}

/** A result, in a box of its colour. @param {boolean | null} good @param {string} headline @param {(Node | string)[]} more */
export function verdict(good, headline, ...more) {
  const tone = good === null ? "" : good ? "good" : "bad";
  const parts = more.map((part) => (typeof part === "string" ? make("p", {}, part) : part));
  return make("div", { className: `verdict ${tone}` }, make("strong", {}, headline), ...parts);
}
