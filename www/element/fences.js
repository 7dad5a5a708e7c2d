// Puts an element in the place of each fenced lasertank block, also of those that come later.

import { ATTRIBUTES } from "./attributes.js";
import { FENCED, readCode } from "./content.js";

/** How Markdown tools mark a block's language, on it or on a wrapper. */
const MARKED = [
  ":is(pre, marp-pre, pre > code).lasertank",
  ".lasertank:has(> .highlight > pre)",
  ":is(.language-lasertank, .lang-lasertank, .highlight-lasertank)",
  ":is([data-lang=lasertank], [data-language=lasertank], pre[lang=lasertank])",
].join();
/** What tools put round code, for its frame and its Copy button. */
const FRAME = ":is(div, figure):is([class*=code i], [class*=highlight i])";
const PRE = "pre, marp-pre";

/** Each block with its element. @type {Map<HTMLElement, Element>} */
const shown = new Map();

/** A part of a block, with each frame that holds no other content. @param {Element} part @returns {Element} */
function framed(part) {
  const frame = part.parentElement;
  const isBare = (/** @type {Element} */ it) => it === part || it.matches(`button, :empty, [${FENCED}]`);
  return frame?.matches(FRAME) && [...frame.children].every(isBare) ? framed(frame) : part;
}

/** The outermost part of each block that is not in an element already. */
function blocks() {
  const marked = [...document.querySelectorAll(MARKED)].map((it) => it.closest(PRE) ?? it);
  const isBlock = (/** @type {Element} */ it) => it.matches(`${PRE}, :has(pre)`);
  const outermost = marked.filter((it) => isBlock(it) && !it.parentElement?.closest(`${MARKED}, laser-tank`));
  return new Set(/** @type {HTMLElement[]} */ (outermost.map(framed)));
}

/** @param {Element} block */
function elementFor(block) {
  // A page that copies its slides has copied the element too.
  const copy = block.matches(PRE) ? block.nextElementSibling : block.lastElementChild;
  if (copy?.hasAttribute(FENCED)) return copy;
  const element = document.createElement("laser-tank");
  for (const name of [FENCED, "data-prevent-swipe"]) element.setAttribute(name, "");
  // Pandoc writes a block's attributes so.
  for (const part of [block, ...block.querySelectorAll("div, pre")]) {
    for (const name of ATTRIBUTES) {
      const value = part.getAttribute(`data-${name}`) ?? part.getAttribute(name);
      if (value !== null) element.setAttribute(name, value);
    }
  }
  element.append(document.createElement("pre"));
  return element;
}

/** @param {Element} part @param {string} display */
const setDisplay = (part, display) =>
  /** @type {HTMLElement} */ (part).style.setProperty("display", display, "important");

/**
 * A framework may own the block, so it is hidden and not removed. The element goes inside it if it
 * can: Vue takes over a rendered page by counting its parts, and drops those past its count.
 * @param {HTMLElement} block
 * @param {Element} element
 */
function place(block, element) {
  if (block.matches(PRE)) {
    if (element.parentNode !== block.parentNode) block.after(element);
    return setDisplay(block, "none");
  }
  if (element.parentNode !== block) block.append(element);
  for (const part of block.children) if (part !== element) setDisplay(part, "none");
  if (block.style.display !== "contents") block.style.setProperty("all", "unset", "important");
  setDisplay(block, "contents");
}

function update() {
  const now = blocks();
  for (const [block, element] of shown) if (!now.has(block)) (element.remove(), shown.delete(block));
  for (const block of now) {
    const element = shown.get(block) ?? elementFor(block);
    const [copy, { text }] = [element.firstElementChild, readCode(block)];
    if (copy && copy.textContent !== text) copy.textContent = text;
    place(block, element);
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
