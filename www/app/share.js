// The Share and Export dialogs, for any page with a viewer.

import { find, make } from "../proof/dom.js";
import { mountDialog, save } from "./dialog.js";

/** @typedef {import("lasertank/element").LaserTankElement} Viewer */

/** Discord takes no longer message, and browsers refuse much longer links. */
const LONG_LINK = 2000;
const LONGEST_LINK = 1_000_000;

const FRAME = { width: "100%", height: "760", frameborder: "0", allow: "fullscreen" };

const SHARE = `
  <header><h2>Share</h2><button data-action="close">Close</button></header>
  <h3>With students</h3>
  <p>The link and the file hold the puzzle, the moves and the step that you are at.</p>
  <div class="actions">
    <button class="primary" data-action="link">Copy link</button>
    <button data-action="page">Download HTML for offline use</button>
  </div>
  <h3>In a page or a slide</h3>
  <p>Use the tag in HTML, the fenced block in Markdown, and the iframe where you cannot add a script.</p>
  <div class="actions">
    <button data-action="tag">Copy tag</button>
    <button data-action="markdown">Copy Markdown</button>
    <button data-action="iframe">Copy iframe</button>
  </div>
  <textarea rows="4" readonly hidden aria-label="Copied text"></textarea>`;

const EXPORT = `
  <header><h2>Export</h2><button data-action="close">Close</button></header>
  <h3>A figure of this step</h3>
  <div class="preview"></div>
  <div class="actions">
    <label><input type="checkbox" name="beam" checked>With its beam</label>
    <label><input type="checkbox" name="folded">Folded to what this step needs</label>
    <label><input type="checkbox" name="turned">Rotate LaTeX, SVG and PNG by 90°, as the paper does</label>
  </div>
  <div class="actions">
    <button data-action="svg">SVG</button>
    <button data-action="png">PNG</button>
    <button data-action="tex">LaTeX</button>
  </div>
  <h3>Text</h3>
  <p>To replay the moves, open them with the formula, or with the starting board, which has no colours.</p>
  <div class="actions">
    <button data-action="source">Formula</button>
    <button data-action="start">Starting board</button>
    <button data-action="moves">Moves</button>
    <button data-action="board">Board at this step</button>
  </div>`;

/** Copies text, and shows it for where the clipboard is closed. @param {HTMLElement} dialog @param {string} text */
async function copy(dialog, text) {
  const box = /** @type {HTMLTextAreaElement} */ (dialog.querySelector("textarea"));
  Object.assign(box, { value: text, hidden: false }).select();
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    throw new Error("The browser keeps the clipboard closed: copy the selected text yourself.");
  }
  return "Copied.";
}

/** @param {Viewer} viewer @param {string} page */
function link(viewer, page) {
  const fragment = viewer.export("link");
  if (fragment.length > LONGEST_LINK) throw new Error("This is too large for a link. Download the HTML instead.");
  return `${page}#${fragment}`;
}

/** @param {HTMLElement} button @param {Viewer} viewer */
export function mountShare(button, viewer) {
  const script = new URL("lasertank.embed.js", location.href).href;
  const element = (/** @type {string} */ name, /** @type {Record<string, string>} */ attributes) => {
    const tag = document.createElement(name);
    for (const pair of Object.entries(attributes)) tag.setAttribute(...pair);
    return tag.outerHTML;
  };
  const scriptTag = element("script", { src: script });
  mountDialog(button, SHARE, {
    async link(dialog) {
      const address = link(viewer, location.origin + location.pathname);
      const outcome = await copy(dialog, address);
      const warning = `It has ${address.length.toLocaleString("en")} characters, too many for some chat programs: the download travels better.`;
      return address.length > LONG_LINK ? `${outcome} ${warning}` : outcome;
    },
    tag: (dialog) => copy(dialog, `${scriptTag}\n${viewer.export("tag")}`),
    async markdown(dialog) {
      const outcome = await copy(dialog, `${scriptTag}\n\n${viewer.export("markdown")}`);
      return `${outcome} A page needs the script's line once, and your tool must let HTML through.`;
    },
    iframe(dialog) {
      const src = link(viewer, new URL("frame.html", location.href).href);
      return copy(dialog, element("iframe", { src, title: "LaserTank", ...FRAME }));
    },
    async page() {
      const response = await fetch(script);
      if (!response.ok) throw new Error(`The site has no lasertank.embed.js (${response.status}).`);
      const page = viewer.export("html", { script: await response.text() });
      return save("lasertank.html", new Blob([page], { type: "text/html" }));
    },
  });
}

/** @param {HTMLElement} button @param {Viewer} viewer */
export function mountExport(button, viewer) {
  const options = (/** @type {HTMLElement} */ dialog) => ({
    beam: Boolean(dialog.querySelector("[name=beam]:checked")),
    turned: Boolean(dialog.querySelector("[name=turned]:checked")),
    folded: Boolean(dialog.querySelector("[name=folded]:checked")),
  });
  /** @param {Parameters<Viewer["export"]>[0]} format @param {() => string} name */
  const text = (format, name) => (/** @type {HTMLElement} */ dialog) => {
    return save(name(), new Blob([viewer.export(format, options(dialog))]));
  };
  const atStep = (/** @type {string} */ extension) => () => `lasertank-step-${viewer.step}.${extension}`;
  const dialog = mountDialog(button, EXPORT, {
    svg: text("svg", atStep("svg")),
    tex: text("tex", atStep("tex")),
    png: async (dialog) => save(atStep("png")(), await viewer.png(options(dialog))),
    source: () =>
      save(`lasertank.${viewer.source?.kind === "board" ? "board" : "txt"}`, new Blob([viewer.source?.text ?? ""])),
    start: text("start", () => "lasertank.board"),
    moves: text("moves", () => "lasertank.moves"),
    board: text("board", atStep("board")),
  });

  let previews = 0;
  /** Resolves to whether there is a picture. */
  async function preview() {
    const number = ++previews;
    const picture = await viewer.png(options(dialog)).then(
      (blob) => {
        const src = URL.createObjectURL(blob);
        return make("img", { src, alt: "Preview of the figure", onload: () => URL.revokeObjectURL(src) });
      },
      (error) => make("p", {}, `No preview. ${error.message}`),
    );
    if (number === previews) find(".preview", dialog).replaceChildren(picture);
    return picture.localName === "img";
  }
  dialog.addEventListener("change", preview);
  button.addEventListener("click", async () => {
    // A board too large for a picture of all of it starts out folded.
    if (await preview()) return;
    /** @type {HTMLInputElement} */ (find("[name=folded]", dialog)).checked = true;
    preview();
  });
}
