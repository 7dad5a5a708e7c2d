// Keeps a worker for as long as there is work for it.

import { compiled_module } from "#wasm";

/** A worker is kept this long for the next job. */
const IDLE_MS = 4000;
/** Jobs report often, so a worker that says nothing for this long has died. */
const SILENCE_MS = 10_000;
/** A job that has not been heard from for this long no longer keeps the next one waiting. */
const TURN_MS = 2000;

/** Those whose worker has nothing to do, and may be taken over. @type {Set<Jobs>} */
const resting = new Set();
/** Settles once the last job in line is over, or has proved long. */
let line = Promise.resolve();

/**
 * Waits for a turn, and returns the function that ends it. Most jobs are over in a moment, so by
 * taking turns a page of elements needs one worker, and not one each.
 * @returns {Promise<() => void>}
 */
function takeTurn() {
  return new Promise((begin) => {
    line = line.then(
      () =>
        new Promise((next) => {
          const timer = setTimeout(next, TURN_MS);
          begin(() => (clearTimeout(timer), next()));
        }),
    );
  });
}

/**
 * @typedef {object} JobOptions
 * @property {AbortSignal} [signal] Cancels the job, which then rejects with the signal's reason.
 * @property {(progress: unknown) => void} [onProgress]
 * @property {() => void} [onRestart] Hears that the worker has died, and the job starts again.
 */

/** The page does not let a worker start. */
export class WorkerBlocked extends Error {
  message = "This page does not let a worker start.";
}

class WorkerDied extends Error {}

export class Jobs {
  #spawn;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @param {() => Worker} spawn */
  constructor(spawn) {
    this.#spawn = spawn;
  }

  /**
   * Runs one job at a time. If the worker dies, a new one gets a second try.
   * @param {string} name
   * @param {unknown[]} args
   * @param {JobOptions} options
   * @returns {Promise<unknown>}
   */
  async run(name, args, options) {
    const endTurn = await takeTurn();
    const onProgress = (/** @type {unknown} */ progress) => {
      endTurn();
      options.onProgress?.(progress);
    };
    try {
      return await this.#attempt(name, args, { ...options, onProgress }, SILENCE_MS).finally(endTurn);
    } catch (error) {
      if (!(error instanceof WorkerDied)) throw error;
      options.onRestart?.();
      return this.#attempt(name, args, options, 6 * SILENCE_MS);
    }
  }

  /** Ends the worker, whatever it is doing. */
  stop() {
    this.#release()?.terminate();
  }

  #release() {
    const worker = this.#worker;
    this.#worker = undefined;
    clearTimeout(this.#timer);
    resting.delete(this);
    return worker;
  }

  /**
   * @param {string} name
   * @param {unknown[]} args
   * @param {JobOptions} options
   * @param {number} patience
   */
  #attempt(name, args, { signal, onProgress }, patience) {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const [lender = this] = resting;
      this.#worker ??= lender.#release();
      resting.delete(this);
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
      const wait = (/** @type {number} */ ms, /** @type {() => void} */ then) => {
        clearTimeout(this.#timer);
        this.#timer = setTimeout(then, ms);
      };
      const watch = () => wait(patience, () => fail(new WorkerDied("The solver's worker fell silent.")));
      const hear = (/** @type {MessageEvent} */ { data }) => {
        started = true;
        watch();
        if ("progress" in data) onProgress?.(data.progress);
        if ("crash" in data) die(data.crash);
        if (!data.done && !data.refusal) return;
        over.abort();
        resting.add(this);
        wait(IDLE_MS, () => this.stop());
        if (data.done) resolve(data.result);
        else reject(Object.assign(new Error(), data.refusal));
      };
      const listening = { signal: over.signal };
      try {
        const worker = (this.#worker ??= this.#spawn());
        worker.addEventListener("message", hear, listening);
        worker.addEventListener(
          "error",
          (event) => {
            event.preventDefault();
            started ||= Boolean(event.message);
            die(event.message);
          },
          listening,
        );
        signal?.addEventListener("abort", () => fail(signal.reason), listening);
        worker.postMessage({ module: compiled_module(), name, args });
        watch();
      } catch {
        fail(new WorkerBlocked());
      }
    });
  }
}
