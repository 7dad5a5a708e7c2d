// The bars under a page's header that tell of its saved work.

import { find, make } from "../proof/dom.js";

/** Adds a bar, which starts hidden. @param {string} name @param {(Node | string)[]} content */
export function addBar(name, ...content) {
  const bar = make("aside", { className: "kept", ariaLabel: name, hidden: true }, ...content);
  find(".masthead").after(bar);
  return bar;
}

/** Adds the warning that the page is not saving. @param {string} consequence A sentence. */
export function addSavingWarning(consequence) {
  const words = `This page is not saving, because the browser's storage is full or blocked. ${consequence}`;
  return addBar("Saving", make("p", { role: "alert" }, words));
}
