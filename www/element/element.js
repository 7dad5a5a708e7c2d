// The <laser-tank> element: its attributes, its methods and its life in a page.

import { adoptProperties, ATTRIBUTES, reflectAttributes } from "./attributes.js";
import { Jobs } from "./jobs.js";
import { Mount } from "./mount.js";
import { pending, startFailure } from "./start.js";
import { sharedSheet } from "./styles/sheet.js";
import markup from "./viewer.html";

/** @typedef {{ load(): Promise<unknown>, spawn(): Worker }} Runtime */
/** @typedef {import("#wasm").Viewer} Viewer */

/** `ready` waits no longer than this for the solver. */
const READY_MS = 3000;

/** @type {Runtime} */
let runtime;

/** In Node there is no HTMLElement, and importing the module should still work. */
const Base = /** @type {typeof HTMLElement} */ (globalThis.HTMLElement ?? Object);

export class LaserTankElement extends Base {
  static observedAttributes = ATTRIBUTES;

  #root = this.attachShadow({ mode: "open" });
  /** @type {Mount | undefined} */
  #mount;
  /** The attributes that the viewer has not seen yet; "text" stands for the element's text. */
  #changed = new Set(["text"]);
  /** @type {((viewer: Viewer) => unknown)[]} */
  #waiting = [];
  /** The state at the time that the element left the page. */
  #saved = "";
  /** @type {AbortController | undefined} */
  #fetching;
  #text = new MutationObserver(() => this.attributeChangedCallback("text"));
  /** @type {{ promise: Promise<void>, settle?: (error?: Error) => void }} */
  #ready = { promise: Promise.resolve() };

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [sharedSheet()];
    this.#renewReady();
  }

  async connectedCallback() {
    adoptProperties(this);
    this.#renewReady();
    try {
      await runtime.load();
      if (document.readyState === "loading") {
        await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
      }
      if (this.isConnected) this.#start();
      else this.#ready.settle?.();
    } catch (error) {
      this.#refuse(startFailure(error));
    }
  }

  async disconnectedCallback() {
    // An element that is only being moved is back before this goes on.
    await undefined;
    if (this.isConnected || !this.#mount) return;
    this.#saved = this.progress ? this.export("link") : "";
    if (this.#fetching) this.#changed.add("src");
    this.#fetching?.abort();
    this.#fetching = undefined;
    this.#text.disconnect();
    this.#mount.close();
    this.#mount = undefined;
    this.#root.replaceChildren();
    this.#ready.settle?.();
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    this.#changed.add(name);
    this.#renewReady();
    queueMicrotask(() => this.#apply());
  }

  /** Settles once the attributes are acted on, and the solver has answered or is taking its time. */
  get ready() {
    return this.#ready.promise;
  }

  /** How far the game is, or null while there is no board. */
  get progress() {
    return this.#viewer?.progress() ?? null;
  }

  /** The moves so far and the assignment that they make, or null while there is no board. */
  get attempt() {
    return this.#viewer?.attempt() ?? null;
  }

  /** The formula or board on show, with its options. */
  get source() {
    return this.#viewer?.source() ?? null;
  }

  /** How many steps are made. */
  get step() {
    return this.progress?.step ?? 0;
  }

  set step(step) {
    this.setAttribute("step", String(step));
  }

  play() {
    this.#do((viewer) => viewer.command("play"));
  }

  pause() {
    this.#do((viewer) => viewer.command("pause"));
  }

  /** Goes to the position after so many steps. @param {number} step */
  seek(step) {
    this.#do((viewer) => viewer.seek(step));
  }

  /** Makes moves such as "3D F" as the player's own. An illegal one throws. @param {string} moves */
  move(moves) {
    this.#do((viewer) => viewer.make(String(moves)));
  }

  /**
   * Does what the button of this name does.
   * @param {"next" | "previous" | "restart" | "undo" | "redo" | "hint" | "solve" | "cancel" | "fit"} name
   */
  command(name) {
    this.#do((viewer) => viewer.command(name));
  }

  /** Multiplies the zoom. @param {number} factor */
  zoom(factor) {
    this.#do((viewer) => viewer.zoom(factor));
  }

  /** Flies to a variable, or to a clause such as "clause 3". @param {string} name */
  show(name) {
    this.#do((viewer) => viewer.show(name));
  }

  /** Opens a link that `export("link")` made, or a file. @param {string | File} what */
  async open(what) {
    if (typeof what === "string") return this.#do((viewer) => viewer.open_link(what));
    await this.ready;
    await this.#mount?.files.open(what);
  }

  /**
   * The state or the position as text. It throws if the board is too large for the format.
   * @param {"link" | "tag" | "html" | "board" | "start" | "moves" | "svg" | "tex"} format
   * @param {{ beam?: boolean, turned?: boolean, script?: string }} [options]
   */
  export(format, { beam = true, turned = false, script } = {}) {
    this.#mount?.flush();
    return this.#started().export(format, beam, turned, script);
  }

  /** The position as a picture. @param {{ beam?: boolean }} [options] @returns {Promise<Blob>} */
  async png({ beam = true } = {}) {
    const canvas = this.#started().bitmap(beam);
    const blob = await new Promise((resolve) => canvas.toBlob(resolve));
    if (!blob) throw new Error("This browser cannot make a picture so large.");
    return blob;
  }

  /** The cell at a point of the viewport. @param {number} x @param {number} y */
  cellAt(x, y) {
    return this.#viewer?.cell_at(x, y) ?? null;
  }

  /** The middle of a cell, in the viewport. @param {number} row @param {number} col */
  pointOf(row, col) {
    const point = this.#viewer?.locate(row, col);
    return point ? { x: point[0], y: point[1] } : null;
  }

  /** Gives the board the keyboard. @param {FocusOptions} [options] */
  focus(options) {
    this.#root.getElementById("canvas")?.focus(options);
  }

  /** The viewer, once it has seen every attribute. */
  get #viewer() {
    this.#apply();
    return this.#mount?.viewer;
  }

  #started() {
    const viewer = this.#viewer;
    if (!viewer) throw new Error("The element has not started: await its `ready` first.");
    return viewer;
  }

  /** @param {(viewer: Viewer) => unknown} action Waits for the board, if need be. */
  #do(action) {
    if (this.#viewer && !this.#fetching) this.#mount?.act(action);
    else this.#waiting.push(action);
  }

  #start() {
    if (this.#mount) return void this.#mount.act(() => {});
    this.#root.innerHTML = markup;
    const mount = new Mount(this.#root, runtime.spawn);
    this.#text.observe(this, { childList: true, characterData: true, subtree: true });
    const saved = this.#saved;
    const changed = this.#changed;
    this.#changed = new Set(["text", ...ATTRIBUTES.filter((name) => name !== "src" || !saved)]);
    this.#mount = mount;
    if (saved) {
      this.#apply((viewer) => viewer.open_link(saved));
      this.#changed = changed;
    }
    mount.onIdle = () => {
      if (!this.#fetching && !this.#changed.size) this.#ready.settle?.();
    };
    this.#apply();
    mount.act(() => {});
  }

  /** @param {(viewer: Viewer) => void} [then] */
  #apply(then) {
    if (!this.#mount || !this.#changed.size) return;
    this.#mount.act((viewer) => {
      const names = [...this.#changed];
      this.#changed.clear();
      for (const name of names)
        viewer.set_attribute(name, name === "text" ? this.textContent : this.getAttribute(name));
      if (names.includes("src")) this.#fetch(this.getAttribute("src"));
      viewer.apply();
      then?.(viewer);
      this.#catchUp(viewer);
    });
  }

  /** Does what was asked for before there was a board. @param {Viewer} viewer */
  #catchUp(viewer) {
    if (this.#fetching) return;
    for (const action of this.#waiting.splice(0)) {
      try {
        action(viewer);
      } catch (error) {
        viewer.complain(/** @type {Error} */ (error).message);
      }
    }
    const { settle } = this.#ready;
    if (settle) setTimeout(settle, READY_MS);
  }

  /** @param {string | null} url */
  async #fetch(url) {
    this.#fetching?.abort();
    this.#fetching = undefined;
    if (url === null) return;
    const { signal } = (this.#fetching = new AbortController());
    const file = await download(url, signal).catch(
      () => "the browser could not fetch it. Check its address, its CORS headers and this page's connect-src",
    );
    if (signal.aborted) return;
    this.#fetching = undefined;
    this.#mount?.act((viewer) => {
      if (typeof file === "string") viewer.set_fetched(undefined, file);
      else viewer.set_fetched(file, "");
      this.#catchUp(viewer);
    });
  }

  #renewReady() {
    if (!this.#ready.settle) this.#ready = pending();
  }

  /** Says why there is no viewer. @param {string} message */
  #refuse(message) {
    const alert = Object.assign(document.createElement("p"), { className: "problem", textContent: message });
    alert.setAttribute("role", "alert");
    this.#root.replaceChildren(alert);
    this.#ready.settle?.(new Error(message));
    this.dispatchEvent(new CustomEvent("error", { detail: { message, line: 1, column: 1 } }));
  }
}

/** The bytes of a file, or why the server gave none. @param {string} url @param {AbortSignal} signal */
async function download(url, signal) {
  const response = await fetch(url, { signal });
  return response.ok ? new Uint8Array(await response.arrayBuffer()) : `the server answered ${response.status}`;
}

reflectAttributes(LaserTankElement.prototype);

/**
 * Calls a function that the wasm exports, in a worker of its own.
 * @param {string} name
 * @param {unknown[]} args All but the last, which hears of its progress.
 * @param {import("./jobs.js").JobOptions} [options]
 */
export async function runJob(name, args, options = {}) {
  await runtime.load();
  const jobs = new Jobs(runtime.spawn);
  return jobs.run(name, args, options).finally(() => jobs.stop());
}

/** @param {Runtime} given How this build gets its wasm and its workers. */
export function defineElement(given) {
  runtime = given;
  customElements.define("laser-tank", LaserTankElement);
}
