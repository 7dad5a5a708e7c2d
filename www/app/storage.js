// What the site keeps in the browser. Where storage is blocked or full, it keeps nothing.

const PREFIX = "lasertank.";

/** @typedef {"localStorage" | "sessionStorage"} Place */

/** @param {string} key @param {Place} [place] */
export function recall(key, place = "localStorage") {
  try {
    return window[place].getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** @param {string} key @param {string} value @param {Place} [place] @returns {boolean} Whether it is kept. */
export function store(key, value, place = "localStorage") {
  try {
    // An older value must not come back in place of one that does not fit.
    window[place].removeItem(PREFIX + key);
    window[place].setItem(PREFIX + key, value);
    return true;
  } catch {
    return false;
  }
}
