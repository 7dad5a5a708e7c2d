// Takes the text out of an element or a block of code, in whatever a page's tools have made of it.

/** The attribute of an element that stands for a fenced block. */
export const FENCED = "data-fenced";
/** Markdown and typesetters leave the text of these alone. */
const VERBATIM = "pre, marp-pre, code, script, textarea";
/** What a syntax highlighter makes of code, and what it adds. */
const HIGHLIGHTING = "a, br, code, div, span";
const ADDITIONS = "button, .linenos, .lineno, .ln, .line-number";

/**
 * @typedef {object} Content
 * @property {string} text
 * @property {string | null} markup "pre" for code; else the first tag that has altered the text.
 */

/** The innermost part of a block that holds all its code. Line numbers may come first. @param {Element} block */
function codeIn(block) {
  const pre = [...block.querySelectorAll(`pre:not([${FENCED}] > *)`)].at(-1) ?? block;
  return pre.querySelector("code") ?? pre;
}

/** @param {Element} block @returns {Content} */
export function readCode(block) {
  /** @type {Content} */
  const content = { text: "", markup: "pre" };
  const visit = (/** @type {Node} */ node) => {
    const element = /** @type {Element} */ (node);
    if (node.nodeType === Node.TEXT_NODE) content.text += node.nodeValue;
    if (node.nodeType !== Node.ELEMENT_NODE || element.matches(ADDITIONS)) return;
    if (!element.matches(HIGHLIGHTING)) content.markup = element.localName;
    node.childNodes.forEach(visit);
    if (element.matches("br, div") && !content.text.endsWith("\n")) content.text += "\n";
  };
  codeIn(block).childNodes.forEach(visit);
  return content;
}

/** @param {Element | null | undefined} element */
const isEmptyParagraph = (element) => Boolean(element?.matches("p:empty"));

/**
 * Markdown may put either of an element's tags in a paragraph. The browser then closes the element
 * before its block of code, or never, and leaves an empty paragraph where the end tag was.
 * @param {Element} element
 */
export function gatherCode(element) {
  const block =
    element.matches("p > :only-child:not([formula], [board], [src])") && !element.textContent?.trim()
      ? element.parentElement?.nextElementSibling
      : null;
  if (block?.matches("pre, :has(pre)") && isEmptyParagraph(block.nextElementSibling)) element.append(block);
  const [first, end] = element.children;
  if (!first?.matches("pre") || !isEmptyParagraph(end)) return;
  while (end.nextSibling) element.after(/** @type {Node} */ (element.lastChild));
  end.remove();
}

/** @param {Element} element @returns {Content} */
export function readContent(element) {
  const [child, ...others] = element.children;
  const isAlone = child && !others.length && element.textContent?.trim() === child.textContent?.trim();
  if (isAlone && (child.matches(VERBATIM) || child.querySelector("pre"))) return readCode(child);

  /** @type {Content} */
  const content = { text: "", markup: null };
  for (const node of element.childNodes) {
    if (node.nodeType === Node.TEXT_NODE) content.text += node.nodeValue;
    if (node.nodeType !== Node.ELEMENT_NODE) continue;
    // KaTeX keeps the source of what it has typeset.
    const [source, ...more] = /** @type {Element} */ (node).querySelectorAll(".katex annotation");
    if (source && !more.length) content.text += `$${source.textContent}$`;
    else content.markup ??= /** @type {Element} */ (node).localName;
  }
  // The end of a paragraph closes a tag that is open in it, and what follows is lost.
  const isCut = element.matches("p > :last-child") && !element.nextSibling && /^\s+\S(.*\S)?$/s.test(content.text);
  if (isCut) content.markup ??= "p";
  return content;
}
