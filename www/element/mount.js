// Wires a Rust viewer to the browser: events, size, visibility, frames, files and the worker.
// Everything that it starts ends with `close`.

import * as wasm from "#wasm";
import { Jobs, WorkerBlocked } from "./jobs.js";
import { Sight } from "./sight.js";

const EVENTS = [
  ...["keydown", "click", "change", "focusin", "focusout", "transitionend"],
  ...["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerover", "pointerout"],
];
/** Text longer than this is read only once typing pauses. */
const LONG_TEXT = 30_000;
const TYPING_PAUSE_MS = 250;
/** With no worker to be had, a job may hold up the page for this long. */
const INLINE_MS = 150;
const JOB = "answer_question";
const BLOCKED =
  "This page does not let the solver's worker start, so only small formulas are solved. " +
  "Its content security policy must allow it, as worker-src 'self' blob: does.";

export class Mount {
  viewer;
  #root;
  #host;
  #jobs;
  #sight;
  #closed = new AbortController();
  #calm = matchMedia("(prefers-reduced-motion: reduce)");
  #visible = false;
  #busy = false;
  #frame = 0;
  #generation = 0;
  #inline = false;
  /** @type {number | undefined} */
  #lastFrame;
  /** @type {AbortController | undefined} */
  #job;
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
    this.#jobs = new Jobs(spawn);
    this.viewer = new wasm.Viewer(root);
    this.#find("full-screen").hidden = !document.fullscreenEnabled;
    this.#listen();
    this.#listenForFiles();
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
    this.#busy = true;
    try {
      const result = change(this.viewer);
      changed = matters(result);
      return result;
    } finally {
      if (changed) this.viewer.render();
      this.#busy = false;
      if (changed) {
        this.#requestFrame();
        this.#follow();
      }
    }
  }

  /** Reads any typing that still waits for a pause. */
  flush() {
    clearTimeout(this.#typing);
    const typed = this.#typed;
    this.#typed = undefined;
    typed?.();
  }

  /** Opens a file with a formula, a board or moves. @param {File} file */
  async open(file) {
    try {
      const bytes = await file.slice(0, this.viewer.byte_limit(file.name) + 1).arrayBuffer();
      await this.#announce(file.size);
      this.act((viewer) => viewer.open(file.name, new Uint8Array(bytes)));
    } catch (error) {
      this.act((viewer) => viewer.complain(`Cannot read the file ${file.name}: ${error}`));
    }
  }

  close() {
    this.#closed.abort();
    this.#job?.abort();
    this.#jobs.stop();
    clearTimeout(this.#typing);
    cancelAnimationFrame(this.#frame);
    this.viewer.free();
  }

  /** @param {string} id */
  #find(id) {
    return /** @type {HTMLElement} */ (this.#root.getElementById(id));
  }

  /** Lets the page show that a long text is being read, before that holds it up. @param {number} length */
  async #announce(length) {
    if (!this.viewer.is_too_long_to_edit(length)) return;
    this.#find("reading").hidden = false;
    await new Promise((resolve) => setTimeout(resolve, 50));
    this.#find("reading").hidden = true;
  }

  #listen() {
    const { signal } = this.#closed;
    const [frame, canvas] = [this.#find("frame"), this.#find("canvas")];
    const forward = (/** @type {Event} */ event) => void this.act((viewer) => viewer.handle(event), Boolean);
    for (const type of EVENTS) frame.addEventListener(type, forward, { signal });
    frame.addEventListener("scroll", forward, { signal, capture: true });
    frame.addEventListener("input", (event) => {
      const box = event.target;
      if (!(box instanceof HTMLTextAreaElement)) return forward(event);
      clearTimeout(this.#typing);
      this.#typed = () => this.act((viewer) => viewer.edit());
      if (box.textLength <= LONG_TEXT) this.flush();
      else this.#typing = setTimeout(() => this.flush(), TYPING_PAUSE_MS);
    }, { signal });
    canvas.addEventListener("wheel", forward, { signal, passive: false });
    // One finger scrolls the page; two are for the board.
    const keepPinch = (/** @type {TouchEvent} */ event) => {
      if (event.targetTouches.length > 1 && event.cancelable) event.preventDefault();
    };
    canvas.addEventListener("touchmove", keepPinch, { signal, passive: false });
    canvas.addEventListener("contextrestored", () => this.#requestFrame(), { signal });
    this.#calm.addEventListener("change", () => this.#setVisible(this.#visible), { signal });
  }

  #listenForFiles() {
    const options = { signal: this.#closed.signal };
    const frame = this.#find("frame");
    const picker = /** @type {HTMLInputElement} */ (this.#find("file"));
    const wanted = (/** @type {DragEvent} */ event) => {
      return !this.#find("editor").hidden && event.dataTransfer?.types.includes("Files");
    };
    const openAll = async (/** @type {FileList | null | undefined} */ list) => {
      // Moves are for the board that comes with them.
      const isMoves = (/** @type {File} */ file) => Number(file.name.includes(".moves"));
      for (const file of [...(list ?? [])].sort((a, b) => isMoves(a) - isMoves(b))) await this.open(file);
    };
    picker.addEventListener("change", () => openAll(picker.files).then(() => (picker.value = "")), options);
    frame.addEventListener("dragover", (event) => {
      if (!wanted(event)) return;
      event.preventDefault();
      frame.classList.add("dropping");
    }, options);
    frame.addEventListener("dragleave", () => frame.classList.remove("dropping"), options);
    frame.addEventListener("drop", (event) => {
      frame.classList.remove("dropping");
      if (!wanted(event)) return;
      event.preventDefault();
      openAll(event.dataTransfer?.files);
    }, options);
    this.#find("text").addEventListener("paste", async (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      if (!this.viewer.is_too_long_to_edit(text.length) && !this.#find("text").hasAttribute("readonly")) return;
      event.preventDefault();
      await this.#announce(text.length);
      this.act((viewer) => viewer.replace_text(text));
    }, options);
  }

  #observe() {
    const { signal } = this.#closed;
    const panels = new ResizeObserver(() => this.act(() => {}));
    for (const id of ["clauses", "variables"]) panels.observe(this.#find(id));
    signal.addEventListener("abort", () => panels.disconnect());
    /** @type {import("./sight.js").Watcher} */
    const watcher = {
      shown: (visible) => this.#setVisible(visible),
      resized: (...size) => this.act((viewer) => {
        viewer.resize(...size);
        viewer.frame(0);
      }),
    };
    return new Sight(this.#host, this.#find("canvas"), watcher, signal);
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
    this.#busy = true;
    // After a spell in a hidden tab, the animation goes on from where it was.
    const moving = this.viewer.frame(Math.min(now - (this.#lastFrame ?? now), 500));
    this.#busy = false;
    this.#lastFrame = moving ? now : undefined;
    if (moving) this.#sight.checkVeil();
    if (moving) this.#requestFrame();
    this.#follow();
  }

  /** Starts or stops the worker, and dispatches the viewer's events. */
  #follow() {
    const job = this.viewer.next_job();
    if (job !== undefined) {
      this.#job?.abort();
      this.#job = undefined;
      if (job) this.#run(job);
    }
    const events = this.viewer.take_events();
    if (this.#generation !== this.viewer.generation()) events.unshift(["load", null]);
    this.#generation = this.viewer.generation();
    if (!this.#job) this.onIdle();
    for (const [type, detail] of events) {
      // An error that bubbled would reach the page's own window.onerror.
      const bubbles = type === "step" || type === "win";
      this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles }));
    }
  }

  /** @param {unknown[]} args */
  async #run(args) {
    const { signal } = (this.#job = new AbortController());
    const start = performance.now();
    let progress = "";
    const clock = setInterval(() => {
      if (!signal.aborted) this.viewer.report_work(performance.now() - start, progress);
    }, 100);
    const onProgress = (/** @type {unknown} */ words) => (progress = String(words));
    const onRestart = () => this.act((viewer) => viewer.complain("The solver's worker died, and was restarted."));
    /** @type {(viewer: wasm.Viewer) => void} */
    let finish;
    try {
      const inWorker = this.#inline ? Promise.reject(new WorkerBlocked()) : this.#jobs.run(JOB, args, { signal, onProgress, onRestart });
      const result = await inWorker.catch((error) => this.#runInline(error, args));
      finish = (viewer) => viewer.finish_work(result);
    } catch (error) {
      finish = (viewer) => viewer.stop_work(this.#inline ? "No answer without a worker." : /** @type {Error} */ (error).message);
    }
    clearInterval(clock);
    if (!signal.aborted) this.act(finish);
  }

  /** @param {unknown} error Why the worker gave no result. @param {unknown[]} args */
  #runInline(error, args) {
    if (!(error instanceof WorkerBlocked)) throw error;
    if (!this.#inline) this.act((viewer) => viewer.complain(BLOCKED));
    this.#inline = true;
    const deadline = performance.now() + INLINE_MS;
    return Reflect.get(wasm, JOB)(...args, () => performance.now() < deadline);
  }
}
