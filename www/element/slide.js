// Finds how much height a slide leaves to an element.

/** A lower box is no slide, and less room is of no use. */
const LEAST_ROOM = 280;

/** How far down the page an element is, before any transform. @param {Element | null} element @returns {number} */
function topOf(element) {
  const { offsetTop = 0, offsetParent = null } = /** @type {HTMLElement} */ (element) ?? {};
  return element ? offsetTop + topOf(offsetParent) : 0;
}

/**
 * A slide is a box that the element overflows, where the overflow is cut off and cannot be
 * scrolled to. Outside one, there is no limit.
 * @param {HTMLElement} host
 * @param {number} height What the element takes if it may.
 */
export function roomInSlide(host, height) {
  const { body, defaultView } = host.ownerDocument;
  /** @type {number | undefined} */
  let room;
  for (let box = host.parentElement; box && box !== body && defaultView; box = box.parentElement) {
    const { overflowY, paddingBottom } = defaultView.getComputedStyle(box);
    if (overflowY === "auto" || overflowY === "scroll") return undefined;
    const left = topOf(box) + box.clientHeight - parseFloat(paddingBottom) - topOf(host);
    // Each length is rounded.
    if (box.clientHeight >= LEAST_ROOM && left < height - 2) room ??= Math.max(left, LEAST_ROOM);
    if (room && overflowY !== "visible") return room;
  }
  return undefined;
}
