// Gets a viewer's questions answered: in a worker, or briefly on the spot where none may start.

import * as wasm from "#wasm";
import { Jobs, WorkerBlocked } from "./jobs.js";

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
   * @param {(() => Worker)[]} workers
   */
  constructor(mount, workers) {
    this.#mount = mount;
    this.#jobs = new Jobs(workers);
  }

  get isIdle() {
    return !this.#job;
  }

  /** @param {wasm.QuestionMessage | null | undefined} question What the viewer's `next_job` returned. */
  follow(question) {
    if (question === undefined) return;
    this.#job?.abort();
    this.#job = question ? new AbortController() : undefined;
    if (question && this.#job) this.#run(question, this.#job.signal);
  }

  close() {
    this.#job?.abort();
    this.#jobs.stop();
  }

  /** @param {wasm.QuestionMessage} question @param {AbortSignal} signal */
  async #run(question, signal) {
    const start = performance.now();
    let progress = "";
    const clock = setInterval(() => {
      if (!signal.aborted) this.#mount.viewer?.report_job(performance.now() - start, progress);
    }, CLOCK_MS);
    const answer = await this.#answer(question, signal, (words) => (progress = words)).catch((error) => ({
      stopped: /** @type {Error} */ (error).message,
    }));
    clearInterval(clock);
    if (!signal.aborted) this.#mount.callWithNotice(undefined, (viewer) => signal.aborted || viewer.finish_job(answer));
  }

  /**
   * @param {wasm.QuestionMessage} question
   * @param {AbortSignal} signal
   * @param {(progress: string) => void} onProgress
   * @returns {Promise<wasm.AnswerMessage>}
   */
  async #answer(question, signal, onProgress) {
    const complain = (/** @type {string} */ message) => this.#mount.call((viewer) => viewer.complain(message));
    try {
      const options = { signal, onProgress, onRestart: () => complain(RESTARTED) };
      if (!this.#blocked) return await this.#jobs.run("answer_question", [question], options);
    } catch (error) {
      if (!(error instanceof WorkerBlocked)) throw error;
      this.#blocked = true;
      complain(BLOCKED);
    }
    const deadline = performance.now() + INLINE_MS;
    const answer = wasm.answer_question(question, () => performance.now() < deadline);
    return answer !== "no" && "stopped" in answer ? { stopped: "No answer without a worker." } : answer;
  }
}
