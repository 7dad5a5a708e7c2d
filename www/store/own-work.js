// Connects a page's viewer and its address to the user's saved work. `OwnWork` makes the decisions.

import init, { OwnWork } from "lasertank";
import { find, make } from "../proof/dom.js";
import { addBar, addSavingWarning } from "./bars.js";
import { mountRecent } from "./recent.js";
import { openStorage } from "./storage.js";

const SAVE_MS = 400;
/** A game with more steps than this takes long to pack, so it is only saved on leaving. */
const LONG_GAME = 20_000;

/**
 * @typedef {object} Records How a page's work becomes a record, and a record its work.
 * @property {(link: string) => string} write It is given the link of the viewer.
 * @property {(record: string) => unknown} open
 */

export class SavedWork {
  #viewer;
  #records;
  #work;
  #offer;
  #warning = addSavingWarning("Use Share to keep your work as a link or a file.");
  #isChanged = false;
  #isTyping = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * Opens the link in the address, or else the user's last work, and saves what they change.
   * @param {import("lasertank/element").LaserTankElement} viewer
   * @param {string} key Where the work is kept.
   * @param {string} noun What to call it.
   * @param {Records} [records]
   */
  static async start(viewer, key, noun, records = { write: (link) => link, open: (link) => viewer.open(link) }) {
    // In a frame, the page round it says what to show, and the user's own work is left alone.
    if (window !== top) {
      const openLink = () => location.hash.length > 1 && records.open(location.hash);
      find("#recent").hidden = true;
      addEventListener("hashchange", openLink);
      return void openLink();
    }
    // If the wasm cannot load, the element says why.
    return init().then(
      () => new SavedWork(viewer, key, noun, records),
      () => undefined,
    );
  }

  /**
   * @param {import("lasertank/element").LaserTankElement} viewer
   * @param {string} key
   * @param {string} noun
   * @param {Records} records
   */
  constructor(viewer, key, noun, records) {
    const work = new OwnWork(key, openStorage(), openStorage("sessionStorage"));
    this.#viewer = viewer;
    this.#records = records;
    this.#work = work;
    this.#offer = addBar(
      "Earlier work",
      `The ${noun} that you had here before is kept.`,
      make("button", { onclick: () => this.#goBackTo(work.offer()) }, `Bring back my ${noun}`),
      make("button", { onclick: () => (work.hide_offer(), this.#showBars()) }, "Hide"),
    );
    mountRecent(find("#recent"), {
      list: () => (this.#leave(), work.recent(this.#link() ?? "")),
      open: (record) => this.#goBackTo(record),
      remove: (record) => (work.remove(record), this.#showBars()),
    });
    viewer.addEventListener("change", () => this.noteChange());
    for (const type of ["input", "paste"]) viewer.addEventListener(type, () => (this.#isTyping = true));
    viewer.addEventListener("replace", ({ detail }) => this.putAway(detail.link));
    addEventListener("pagehide", () => this.#leave());
    document.addEventListener("visibilitychange", () => document.hidden && this.#leave());
    addEventListener("hashchange", () => this.#visit(false));
    const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    this.#visit(navigation?.type !== "navigate");
  }

  /** Takes note that the user has changed their work, and saves it soon. */
  noteChange() {
    this.#isChanged = true;
    this.#saveSoon();
  }

  /** Keeps work that is about to be replaced. @param {string} link The link of its viewer. */
  putAway(link) {
    this.#work.put_away(this.#records.write(link));
    this.#saveSoon();
  }

  #saveSoon() {
    if ((this.#viewer.progress?.steps ?? 0) < LONG_GAME) this.#timer ??= setTimeout(() => this.#save(), SAVE_MS);
  }

  #save() {
    const link = this.#isChanged ? this.#link() : undefined;
    const record = link && this.#records.write(link);
    clearTimeout(this.#timer);
    const address = this.#work.address();
    this.#work.save(record);
    // A change that could not be written is tried again on leaving.
    [this.#timer, this.#isChanged] = [undefined, this.#isChanged && !this.#work.is_saving()];
    if (!this.#work.address()) this.#clearAddress(address);
    this.#showBars();
  }

  /** Saves at once, with any text that the viewer has not read yet. */
  #leave() {
    // The viewer reads long text only once typing pauses, or when something is exported.
    if (this.#isTyping) this.#link();
    this.#isTyping = false;
    this.#save();
  }

  /** The viewer's link. A viewer that has stopped has none, so what was last saved stays. */
  #link() {
    try {
      return this.#viewer.export("link");
    } catch {
      return undefined;
    }
  }

  /** @param {string} address */
  #clearAddress(address) {
    if (address && location.hash === address) history.replaceState(null, "", location.pathname + location.search);
  }

  #showBars() {
    this.#offer.hidden = !this.#work.offer();
    this.#warning.hidden = this.#work.is_saving();
  }

  /** @param {boolean} resumes Whether to go on with the work on a link, rather than start it. */
  #visit(resumes) {
    this.#leave();
    const { record, isExercise } = this.#work.visit(location.hash, resumes);
    if (isExercise) return location.replace(`puzzle.html${location.hash}`);
    this.#isChanged = false;
    if (record) this.#records.open(record);
    this.#showBars();
  }

  /** Makes earlier work the user's own again. @param {string | undefined} record */
  #goBackTo(record) {
    this.#leave();
    this.#clearAddress(this.#work.address());
    this.#work.go_back();
    if (record) this.#records.open(record);
    this.#isChanged = true;
    this.#save();
  }
}
