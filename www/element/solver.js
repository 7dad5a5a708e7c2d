// Gets a viewer's questions answered: in a worker, or briefly on the spot where none may start.

import * as wasm from "#wasm";
import { Jobs, WorkerBlocked } from "./jobs.js";

const JOB = "answer_question";
const CLOCK_MS = 100;
/** With no worker to be had, a job may hold up the page for this long. */
const INLINE_MS = 150;
const RESTARTED = "The solver's worker died, and was restarted.";
const BLOCKED =
  "This page does not let the solver's worker start, so only small formulas are solved. " +
  "Its content security policy must allow it, as worker-src 'self' blob: does.";

export class Solver {
  #mount;
  #jobs;
  #blocked = false;
  /** @type {AbortController | undefined} */
  #job;

  /**
   * @param {import("./mount.js").Mount} mount
   * @param {() => Worker} spawn
   */
  constructor(mount, spawn) {
    this.#mount = mount;
    this.#jobs = new Jobs(spawn);
  }

  get isIdle() {
    return !this.#job;
  }

  /** Starts or stops work, if the viewer's question has changed. */
  follow() {
    const args = this.#mount.viewer.next_job();
    if (args === undefined) return;
    this.#job?.abort();
    this.#job = args ? new AbortController() : undefined;
    if (args && this.#job) this.#run(args, this.#job.signal);
  }

  close() {
    this.#job?.abort();
    this.#jobs.stop();
  }

  /** @param {unknown[]} args @param {AbortSignal} signal */
  async #run(args, signal) {
    const start = performance.now();
    let progress = "";
    const clock = setInterval(() => {
      if (!signal.aborted) this.#mount.viewer.report_work(performance.now() - start, progress);
    }, CLOCK_MS);
    /** @type {(viewer: wasm.Viewer) => void} */
    let finish;
    try {
      const result = await this.#answer(args, signal, (words) => (progress = String(words)));
      finish = (viewer) => viewer.finish_work(result);
    } catch (error) {
      const why = this.#blocked ? "No answer without a worker." : /** @type {Error} */ (error).message;
      finish = (viewer) => viewer.stop_work(why);
    }
    clearInterval(clock);
    // The answer is made into a plan on this thread.
    if (!signal.aborted && ArrayBuffer.isView(args[1])) await this.#mount.announce(args[1].byteLength);
    if (!signal.aborted) this.#mount.act(finish);
  }

  /**
   * @param {unknown[]} args
   * @param {AbortSignal} signal
   * @param {(progress: unknown) => void} onProgress
   */
  async #answer(args, signal, onProgress) {
    const complain = (/** @type {string} */ message) => this.#mount.act((viewer) => viewer.complain(message));
    try {
      const onRestart = () => complain(RESTARTED);
      if (!this.#blocked) return await this.#jobs.run(JOB, args, { signal, onProgress, onRestart });
    } catch (error) {
      if (!(error instanceof WorkerBlocked)) throw error;
      this.#blocked = true;
      complain(BLOCKED);
    }
    const deadline = performance.now() + INLINE_MS;
    return Reflect.get(wasm, JOB)(...args, () => performance.now() < deadline);
  }
}
