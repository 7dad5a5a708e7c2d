// What the site keeps in the browser. Where storage is blocked or full, it keeps nothing.

const PREFIX = "lasertank.";

/** @param {string} key */
export function recall(key) {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** @param {string} key @param {string} value @returns {boolean} Whether it is kept. */
export function store(key, value) {
  try {
    // An older value must not come back in place of one that does not fit.
    localStorage.removeItem(PREFIX + key);
    localStorage.setItem(PREFIX + key, value);
    return true;
  } catch {
    return false;
  }
}
