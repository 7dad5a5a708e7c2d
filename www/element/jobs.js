// Keeps a worker for as long as there is work for it.

import { compiled_module } from "#wasm";

/** @import { JobArguments, JobName, JobReport, JobResult, Reply, Request } from "./messages.js" */

/** A worker is kept this long for the next job. */
const IDLE_MS = 4000;
/** Jobs report often, so a worker that says nothing for this long has died. A second try gets longer. */
const SILENT_SECONDS = [10, 60];
/** A job that has not been heard from for this long no longer keeps the next one waiting. */
const TURN_MS = 2000;

/** Those whose worker has nothing to do, and may be taken over. @type {Set<Jobs>} */
const idle = new Set();
/** Settles once the last job in the queue is over, or has proved long. */
let queue = Promise.resolve();

/**
 * Waits for a turn, and returns the function that ends it. Most jobs are over in a moment, so by
 * taking turns a page of elements needs one worker, and not one each.
 * @returns {Promise<() => void>}
 */
function takeTurn() {
  return new Promise((begin) => {
    queue = queue.then(
      () =>
        new Promise((next) => {
          const timer = setTimeout(next, TURN_MS);
          begin(() => (clearTimeout(timer), next()));
        }),
    );
  });
}

/**
 * Calls `onSilence` once the function that it returns has not been called for so many seconds.
 * It counts ticks while the page is visible, and does not read the clock: a page that is hidden or
 * suspended may have its worker stopped too.
 * @param {number} seconds
 * @param {() => void} onSilence
 * @param {AbortSignal} signal Ends the watch.
 */
function watchForSilence(seconds, onSilence, signal) {
  let ticks = 0;
  const timer = setInterval(() => {
    ticks = document.hidden ? 0 : ticks + 1;
    if (ticks > seconds) onSilence();
  }, 1000);
  signal.addEventListener("abort", () => clearInterval(timer));
  return () => void (ticks = 0);
}

/**
 * @template {JobName} Name
 * @typedef {object} JobOptions
 * @property {AbortSignal} [signal] Cancels the job, which then rejects with the signal's reason.
 * @property {(progress: JobReport<Name>) => void} [onProgress]
 * @property {() => void} [onRestart] Hears that the worker has died, and the job starts again.
 */

/** The page does not let a worker start. */
export class WorkerBlocked extends Error {
  message = "This page does not let a worker start.";
}

class WorkerDied extends Error {}

/** A way to start a worker that runs this script. @param {string} script */
export function workerFromText(script) {
  /** @type {string | undefined} */
  let url;
  return () => new Worker((url ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }))));
}

export class Jobs {
  #workers;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #idleTimer;

  /** @param {(() => Worker)[]} workers Ways to start one. A way that is blocked leaves the list. */
  constructor(workers) {
    this.#workers = workers;
  }

  /**
   * Runs one job at a time. If the worker dies, a new one gets a second try.
   * @template {JobName} Name
   * @param {Name} name
   * @param {JobArguments<Name>} args
   * @param {JobOptions<Name>} options
   * @returns {Promise<JobResult<Name>>}
   */
  async run(name, args, options) {
    const request = { module: compiled_module(), name, args };
    const endTurn = await takeTurn();
    const [way, ...otherWays] = this.#workers;
    const onProgress = (/** @type {JobReport<Name>} */ progress) => {
      endTurn();
      options.onProgress?.(progress);
    };
    try {
      return await this.#attempt(request, { ...options, onProgress }, SILENT_SECONDS[0]).finally(endTurn);
    } catch (error) {
      if (error instanceof WorkerBlocked && otherWays.length > 0) {
        if (this.#workers[0] === way) this.#workers.shift();
        return this.run(name, args, options);
      }
      if (!(error instanceof WorkerDied)) throw error;
      options.onRestart?.();
      return this.#attempt(request, options, SILENT_SECONDS[1]);
    }
  }

  /** Ends the worker, whatever it is doing. */
  stop() {
    this.#release()?.terminate();
  }

  #release() {
    const worker = this.#worker;
    this.#worker = undefined;
    clearTimeout(this.#idleTimer);
    idle.delete(this);
    return worker;
  }

  /**
   * @template {JobName} Name
   * @param {Request<Name>} request
   * @param {JobOptions<Name>} options
   * @param {number} silentSeconds
   * @returns {Promise<JobResult<Name>>}
   */
  #attempt(request, { signal, onProgress }, silentSeconds) {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const [other = this] = idle;
      this.#worker = this.#release() ?? other.#release();
      let started = Boolean(this.#worker);
      const over = new AbortController();
      const fail = (/** @type {unknown} */ error) => {
        over.abort();
        this.stop();
        reject(error);
      };
      const die = (/** @type {string} */ cause) => {
        fail(started ? new WorkerDied(`The solver's worker died (${cause}).`) : new WorkerBlocked());
      };
      const silent = () => fail(new WorkerDied("The solver's worker fell silent."));
      const heard = watchForSilence(silentSeconds, silent, over.signal);
      const hear = (/** @type {MessageEvent<Reply<Name>>} */ { data }) => {
        started = true;
        heard();
        if (data.type === "progress") onProgress?.(data.progress);
        if (data.type === "crashed") die(data.message);
        if (data.type !== "done" && data.type !== "refused") return;
        over.abort();
        idle.add(this);
        this.#idleTimer = setTimeout(() => this.stop(), IDLE_MS);
        if (data.type === "done") resolve(data.result);
        else reject(Object.assign(new Error(), data.fault));
      };
      const crash = (/** @type {ErrorEvent} */ event) => {
        event.preventDefault();
        started ||= Boolean(event.message);
        die(event.message);
      };
      const listening = { signal: over.signal };
      try {
        const worker = (this.#worker ??= this.#workers[0]());
        worker.addEventListener("message", hear, listening);
        worker.addEventListener("error", crash, listening);
        signal?.addEventListener("abort", () => fail(signal.reason), listening);
        worker.postMessage(request);
      } catch {
        fail(new WorkerBlocked());
      }
    });
  }
}
