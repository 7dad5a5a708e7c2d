// The dialog that lists recent work.

import { mountDialog } from "../app/dialog.js";
import { find, make } from "../proof/dom.js";

const MARKUP = `
  <header><h2>Recent work</h2><button data-action="close">Close</button></header>
  <p>When a link, an example, a restart or another tab replaces your work, it is kept here, in this browser.</p>
  <ul class="recent"></ul>
  <p class="nothing">Nothing has been replaced yet.</p>`;
const TIME = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

/**
 * @param {HTMLElement} opener
 * @param {object} work
 * @param {() => import("lasertank").RecentWork[]} work.list
 * @param {(record: string) => void} work.open
 * @param {(record: string) => void} work.remove
 */
export function mountRecent(opener, { list, open, remove }) {
  const dialog = mountDialog(opener, MARKUP, {});
  const entries = find("ul", dialog);

  /** @param {import("lasertank").RecentWork} entry @param {number} index */
  function item({ record, time, text, isBoard, details }, index) {
    const quote = make("bdi", { className: isBoard ? "board" : "" }, text);
    const about = make("small", {}, time === null ? details : `${details} · ${TIME.format(time)}`);
    const onRemove = () => {
      remove(record);
      fill();
      find("button", entries.children[index] ?? dialog).focus();
    };
    return make(
      "li",
      {},
      make("button", { onclick: () => (dialog.close(), open(record)) }, quote, about),
      make("button", { onclick: onRemove, ariaLabel: `Remove entry ${index + 1}`, title: "Remove" }, "×"),
    );
  }

  function fill() {
    entries.replaceChildren(...list().map(item));
    find(".nothing", dialog).hidden = entries.children.length > 0;
  }

  opener.addEventListener("click", fill);
  // A closed list should not keep a second copy of the user's text in the page.
  dialog.addEventListener("close", () => dialog.open || entries.replaceChildren());
}
