// Wires a Rust viewer to the browser: events, size, visibility and frames.
// Everything that it starts ends with `close`.

import * as wasm from "#wasm";
import { Files } from "./files.js";
import { Sight } from "./sight.js";
import { Solver } from "./solver.js";

const EVENTS = [
  ...["keydown", "click", "change", "focusin", "focusout", "transitionend"],
  ...["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerover", "pointerout"],
];
/** Text longer than this is read in a task of its own, once the browser has shown it. */
const SHORT_TEXT = 4000;
/** Text longer than this is read only once typing pauses. */
const LONG_TEXT = 30_000;
const TYPING_PAUSE_MS = 250;
/** Time for the browser to paint a notice. */
const NOTICE_MS = 50;
const CRASHED = "LaserTank has stopped, and may be out of memory. Copy your text, and reload the page.";

export class Mount {
  viewer;
  files;
  #root;
  #host;
  #solver;
  #sight;
  #closed = new AbortController();
  #calm = matchMedia("(prefers-reduced-motion: reduce)");
  #visible = false;
  #busy = false;
  #frame = 0;
  #generation = 0;
  /** @type {number | undefined} */
  #lastFrame;
  /** @type {(() => void) | undefined} */
  #typed;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #typing;
  /** Called whenever no job is running. */
  onIdle = () => {};

  /**
   * @param {ShadowRoot} root Holds a fresh copy of viewer.html.
   * @param {() => Worker} spawn
   */
  constructor(root, spawn) {
    this.#root = root;
    this.#host = root.host;
    this.#solver = new Solver(this, spawn);
    this.viewer = new wasm.Viewer(root);
    this.find("full-screen").hidden = !document.fullscreenEnabled;
    this.#listen();
    this.files = new Files(this, this.#closed.signal);
    this.#sight = this.#observe();
  }

  /**
   * Changes the viewer, and then does all that follows from that.
   * @template T
   * @param {(viewer: wasm.Viewer) => T} change
   * @param {(result: T) => boolean} [matters]
   * @returns {T | undefined}
   */
  act(change, matters = () => true) {
    // Rust moves the focus, and the events of that arrive while it still has the viewer.
    if (this.#busy || this.#closed.signal.aborted) return undefined;
    let changed = true;
    try {
      const result = this.#enter(change);
      changed = matters(result);
      return result;
    } finally {
      if (changed && !this.#closed.signal.aborted) {
        this.#enter((viewer) => viewer.render());
        this.#requestFrame();
        this.#follow();
      }
    }
  }

  /** @template T @param {(viewer: wasm.Viewer) => T} call */
  #enter(call) {
    this.#busy = true;
    try {
      return call(this.viewer);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) this.#crash();
      throw error;
    } finally {
      this.#busy = false;
    }
  }

  /** After a trap the viewer cannot be used again, not even to say so. */
  #crash() {
    this.#stop();
    this.find("problem").hidden = false;
    Object.assign(this.find("problem-text"), { textContent: CRASHED, hidden: false });
  }

  /** Reads any typing that still waits for a pause. */
  flush() {
    clearTimeout(this.#typing);
    const typed = this.#typed;
    this.#typed = undefined;
    typed?.();
  }

  /** If there are very many bytes to work on, says so before that holds up the page. @param {number} bytes */
  async announce(bytes) {
    if (this.#closed.signal.aborted || !this.viewer.is_too_long_to_edit(bytes)) return;
    const notice = this.find("reading");
    notice.hidden = false;
    await new Promise((resolve) => setTimeout(resolve, NOTICE_MS));
    notice.hidden = true;
  }

  close() {
    const intact = !this.#closed.signal.aborted;
    this.#stop();
    if (intact) this.viewer.free();
  }

  #stop() {
    this.#closed.abort();
    this.#solver.close();
    clearTimeout(this.#typing);
    cancelAnimationFrame(this.#frame);
  }

  /** The element of viewer.html with this id. @param {string} id */
  find(id) {
    return /** @type {HTMLElement} */ (this.#root.getElementById(id));
  }

  #listen() {
    const { signal } = this.#closed;
    const [frame, canvas] = [this.find("frame"), this.find("canvas")];
    const forward = (/** @type {Event} */ event) => void this.act((viewer) => viewer.handle(event), Boolean);
    for (const type of EVENTS) frame.addEventListener(type, forward, { signal });
    frame.addEventListener("scroll", forward, { signal, capture: true });
    frame.addEventListener(
      "input",
      (event) => {
        const box = event.target;
        if (!(box instanceof HTMLTextAreaElement)) return forward(event);
        clearTimeout(this.#typing);
        this.#typed = () => this.act((viewer) => viewer.edit());
        if (box.textLength <= SHORT_TEXT) this.flush();
        else this.#typing = setTimeout(() => this.flush(), box.textLength > LONG_TEXT ? TYPING_PAUSE_MS : 20);
      },
      { signal },
    );
    canvas.addEventListener("wheel", forward, { signal, passive: false });
    // One finger scrolls the page; two are for the board.
    const keepPinch = (/** @type {TouchEvent} */ event) => {
      if (event.targetTouches.length > 1 && event.cancelable) event.preventDefault();
    };
    canvas.addEventListener("touchmove", keepPinch, { signal, passive: false });
    canvas.addEventListener("contextrestored", () => this.#requestFrame(), { signal });
    this.#calm.addEventListener("change", () => this.#setVisible(this.#visible), { signal });
  }

  #observe() {
    const { signal } = this.#closed;
    const panels = new ResizeObserver(() => this.act(() => {}));
    for (const id of ["clauses", "variables"]) panels.observe(this.find(id));
    signal.addEventListener("abort", () => panels.disconnect());
    /** @type {import("./sight.js").Watcher} */
    const watcher = {
      shown: (visible) => this.#setVisible(visible),
      resized: (...size) =>
        this.act((viewer) => {
          viewer.resize(...size);
          viewer.frame(0);
        }),
    };
    return new Sight(this.#host, this.find("canvas"), watcher, signal);
  }

  /** @param {boolean} visible */
  #setVisible(visible) {
    this.#visible = visible;
    this.act((viewer) => viewer.set_still(!visible || this.#calm.matches));
  }

  #requestFrame() {
    if (this.#visible) this.#frame ||= requestAnimationFrame((now) => this.#paint(now));
    else this.#lastFrame = undefined;
  }

  /** @param {number} now */
  #paint(now) {
    this.#frame = 0;
    // After a spell in a hidden tab, the animation goes on from where it was.
    const elapsed = Math.min(now - (this.#lastFrame ?? now), 500);
    const moving = this.#enter((viewer) => viewer.frame(elapsed));
    this.#lastFrame = moving ? now : undefined;
    if (moving) this.#sight.checkVeil();
    if (moving) this.#requestFrame();
    this.#follow();
  }

  /** Starts or stops the worker, and dispatches the viewer's events. */
  #follow() {
    this.#solver.follow();
    const events = this.viewer.take_events();
    if (this.#generation !== this.viewer.generation()) events.unshift(["load", null]);
    this.#generation = this.viewer.generation();
    if (this.#solver.isIdle) this.onIdle();
    for (const [type, detail] of events) {
      // An error that bubbled would reach the page's own window.onerror.
      const bubbles = type === "step" || type === "win";
      this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles }));
    }
  }
}
