// Puts an element in the place of each fenced lasertank block, also of those that come later.

import { ATTRIBUTES } from "./attributes.js";
import { readCode } from "./content.js";

/** How Markdown tools mark a block's language, on it or on a wrapper. */
const MARKED = [
  ":is(pre, marp-pre, pre > code).lasertank",
  ".lasertank:has(> .highlight > pre)",
  ":is(.language-lasertank, .lang-lasertank, .highlight-lasertank)",
  ":is([data-lang=lasertank], [data-language=lasertank], pre[lang=lasertank])",
].join();
/** The attribute of an element that stands for the block before it. */
const FENCED = "data-fenced";

/** Each block with its element. @type {Map<Element, Element>} */
const shown = new Map();

/** The outermost part of each block that is not in an element already. */
function blocks() {
  const marked = [...document.querySelectorAll(MARKED)].map((it) => it.closest("pre, marp-pre") ?? it);
  const isBlock = (/** @type {Element} */ it) => it.matches("pre, marp-pre, :has(pre)");
  return new Set(marked.filter((it) => isBlock(it) && !it.parentElement?.closest(`${MARKED}, laser-tank`)));
}

/** @param {Element} block */
function elementFor(block) {
  // A page that copies its slides has copied the element too.
  if (block.nextElementSibling?.hasAttribute(FENCED)) return block.nextElementSibling;
  const element = document.createElement("laser-tank");
  for (const name of [FENCED, "data-prevent-swipe"]) element.setAttribute(name, "");
  // Pandoc writes a block's attributes so.
  for (const name of ATTRIBUTES) {
    const value = block.getAttribute(`data-${name}`) ?? block.getAttribute(name);
    if (value !== null) element.setAttribute(name, value);
  }
  element.append(document.createElement("pre"));
  return element;
}

/** A block is hidden and not removed, since a framework may own it. */
function update() {
  const now = blocks();
  for (const [block, element] of shown) if (!now.has(block)) (element.remove(), shown.delete(block));
  for (const block of now) {
    const element = shown.get(block) ?? elementFor(block);
    const [copy, { text }] = [element.firstElementChild, readCode(block)];
    if (copy && copy.textContent !== text) copy.textContent = text;
    if (element.parentNode !== block.parentNode) block.after(element);
    /** @type {HTMLElement} */ (block).style.setProperty("display", "none", "important");
    shown.set(block, element);
  }
}

export function watchFences() {
  const start = () => {
    new MutationObserver(update).observe(document, { childList: true, characterData: true, subtree: true });
    update();
  };
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start, { once: true });
  else start();
}
