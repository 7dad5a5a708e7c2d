// Connects a Rust viewer to the browser: events, size, visibility and frames. The viewer alone
// writes the shadow root. Everything that a mount starts ends with `close`.

import { Viewer } from "#wasm";
import { openStorage } from "../store/storage.js";
import { Input } from "./input.js";
import { roomInSlide } from "./slide.js";
import { Solver } from "./solver.js";
import { showFailure } from "./start.js";
import markup from "./viewer.html";
import { VisibilityWatcher } from "./visibility.js";

const EVENTS = [
  ...["keydown", "click", "input", "change", "focusin", "focusout"],
  ...["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerover", "pointerout"],
  ...["dragover", "dragleave", "drop"],
];
const COLOUR_EVENTS = ["transitionend", "animationend"];
const EVENTS_THAT_DO_NOT_BUBBLE = ["scroll", "contextrestored"];
/** Time for the browser to paint a notice. */
const NOTICE_MS = 50;
const CRASHED = "LaserTank has stopped, and may be out of memory. Copy your text, and reload the page.";

export class Mount {
  /** Undefined once it is closed or has crashed. @type {Viewer | undefined} */
  viewer;
  input;
  #root;
  #window;
  #solver;
  #visibility;
  #onIdle;
  #closed = new AbortController();
  #visible = false;
  #frame = 0;
  /** @type {number | undefined} */
  #lastFrame;

  /**
   * @param {ShadowRoot} root
   * @param {unknown} saved What an earlier mount's `close` returned.
   * @param {(() => Worker)[]} workers Ways to start one.
   * @param {() => void} onIdle Called whenever no job is running.
   */
  constructor(root, saved, workers, onIdle) {
    this.#root = root;
    this.#window = /** @type {Window & typeof globalThis} */ (root.ownerDocument.defaultView);
    this.viewer = new Viewer(root, markup, saved, openStorage("localStorage", this.#window));
    this.#onIdle = onIdle;
    this.#solver = new Solver(this, workers);
    this.#listen();
    this.input = new Input(this, this.#closed.signal);
    this.#visibility = this.#observe();
  }

  /**
   * Calls the viewer, and then does all that follows. Listeners run only after the viewer has
   * returned, so they are free to call it again.
   * @template T
   * @param {(viewer: Viewer) => T} action
   */
  call(action) {
    try {
      return this.viewer && action(this.viewer);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) this.#crash();
      throw error;
    } finally {
      if (this.viewer) this.#followUp(this.viewer);
    }
  }

  /** @param {Viewer} viewer */
  #followUp(viewer) {
    this.#solver.follow(viewer.next_job());
    if (this.#visible && viewer.wants_frame()) {
      this.#frame ||= this.#window.requestAnimationFrame((now) => this.#paint(now));
    } else {
      this.#lastFrame = undefined;
    }
    if (this.#solver.isIdle) this.#onIdle();
    for (const action of viewer.take_deferred()) action();
  }

  /**
   * Like `call`, for work that may hold up the page: if it will, a notice is painted first.
   * @param {number | undefined} bytes How many are to be read; none for the worker's answer.
   * @param {(viewer: Viewer) => void} action
   */
  async callWithNotice(bytes, action) {
    if (this.viewer?.show_notice(bytes)) await new Promise((resolve) => setTimeout(resolve, NOTICE_MS));
    this.viewer?.hide_notice();
    this.call(action);
  }

  /** Frees the viewer, and returns its state. */
  close() {
    this.input.flush();
    const { viewer } = this;
    this.#stop();
    const saved = viewer?.save();
    viewer?.free();
    return saved;
  }

  /** After a trap the viewer cannot be used again, not even to say so. */
  #crash() {
    this.#stop();
    showFailure(this.#root, CRASHED);
  }

  #stop() {
    this.viewer = undefined;
    this.#closed.abort();
    this.#solver.close();
    this.#window.cancelAnimationFrame(this.#frame);
  }

  /** The element of viewer.html with this id. @param {string} id */
  find(id) {
    return /** @type {HTMLElement} */ (this.#root.getElementById(id));
  }

  #listen() {
    const { signal } = this.#closed;
    const [frame, canvas] = [this.find("frame"), this.find("canvas")];
    const forward = (/** @type {Event} */ event) => this.call((viewer) => viewer.handle(event));
    for (const type of EVENTS) frame.addEventListener(type, forward, { signal });
    for (const type of EVENTS_THAT_DO_NOT_BUBBLE) frame.addEventListener(type, forward, { signal, capture: true });
    for (const type of COLOUR_EVENTS) this.#root.addEventListener(type, forward, { signal });
    frame.addEventListener("click", (event) => this.#focusClicked(event), { signal, capture: true });
    frame.addEventListener("click", () => this.#keepFocus(), { signal });
    this.#keepWholeKeys();
    // A notebook or a slide deck would take two quick shots for a wish to edit or to zoom.
    frame.addEventListener("dblclick", (event) => event.stopPropagation(), { signal });
    canvas.addEventListener("wheel", forward, { signal, passive: false });
    // One finger scrolls the page; two are for the board.
    const keepPinch = (/** @type {TouchEvent} */ event) => {
      if (event.targetTouches.length > 1 && event.cancelable) event.preventDefault();
    };
    canvas.addEventListener("touchmove", keepPinch, { signal, passive: false });
  }

  /** Where the viewer has kept a key's start from the page, its end must not work the page's shortcuts. */
  #keepWholeKeys() {
    const { signal } = this.#closed;
    const host = /** @type {HTMLElement} */ (this.#root.host);
    const kept = new Set();
    host.addEventListener("keydown", ({ code }) => kept.add(code), { signal, capture: true });
    host.addEventListener("keydown", ({ code }) => kept.delete(code), { signal });
    for (const type of /** @type {const} */ (["keypress", "keyup"])) {
      host.addEventListener(type, (event) => kept.has(event.code) && event.stopPropagation(), { signal });
    }
  }

  /** Safari does not focus a button or a slider that is clicked, so keys would go to the page. @param {MouseEvent} event */
  #focusClicked({ target, detail }) {
    const control = /** @type {Element} */ (target).closest("button, input");
    if (detail) /** @type {HTMLElement | null} */ (control)?.focus({ preventScroll: true });
  }

  /** Some buttons go once they are pressed. */
  #keepFocus() {
    if (this.#root.activeElement?.getClientRects().length === 0) this.find("canvas").focus({ preventScroll: true });
  }

  #fitSlide() {
    const host = /** @type {HTMLElement} */ (this.#root.host);
    this.viewer?.set_room(undefined);
    if (!host.matches(":fullscreen")) this.viewer?.set_room(roomInSlide(host, this.find("frame").offsetHeight));
  }

  #observe() {
    const { signal } = this.#closed;
    const lists = new this.#window.ResizeObserver(() => this.call((viewer) => viewer.render()));
    for (const id of ["clauses", "variables"]) lists.observe(this.find(id));
    // An observer that changed the size itself would raise an error in the page.
    const frame = new this.#window.ResizeObserver(() => this.#window.requestAnimationFrame(() => this.#fitSlide()));
    frame.observe(this.find("frame"));
    signal.addEventListener("abort", () => (lists.disconnect(), frame.disconnect()));

    const reducedMotion = this.#window.matchMedia("(prefers-reduced-motion: reduce)");
    const shown = (/** @type {boolean} */ visible) => {
      this.#visible = visible;
      if (visible) this.#fitSlide();
      this.call((viewer) => viewer.set_still(!visible || reducedMotion.matches));
    };
    reducedMotion.addEventListener("change", () => shown(this.#visible), { signal });
    /** @type {import("./visibility.js").Listener} */
    const listener = {
      shown,
      resized: (...size) => this.call((viewer) => viewer.resize(...size)),
      printing: (isPrinting) => this.viewer?.set_printing(isPrinting),
    };
    return new VisibilityWatcher(this.#window, this.#root.host, this.find("canvas"), listener, signal);
  }

  /** @param {number} now */
  #paint(now) {
    // After a spell in a hidden tab, the animation goes on from where it was.
    const elapsed = Math.min(now - (this.#lastFrame ?? now), 500);
    [this.#frame, this.#lastFrame] = [0, now];
    this.call((viewer) => viewer.frame(elapsed));
    if (this.#frame) this.#visibility.checkHidden();
  }
}
