// The only code that touches the browser's storage. src/store decides what is kept there.

const PREFIX = "lasertank.";

/**
 * Where storage is blocked, it reads nothing and every write fails.
 * @param {"localStorage" | "sessionStorage"} [kind]
 * @param {Window} [owner]
 */
export function openStorage(kind = "localStorage", owner = window) {
  return {
    /** @param {string} key */
    read(key) {
      try {
        return owner[kind].getItem(PREFIX + key);
      } catch {
        return null;
      }
    },

    /**
     * Sets or removes a text. Returns false if that failed, which leaves the old text in place.
     * @param {string} key
     * @param {string} [text]
     */
    write(key, text) {
      try {
        if (text === undefined) owner[kind].removeItem(PREFIX + key);
        else owner[kind].setItem(PREFIX + key, text);
        return true;
      } catch {
        return false;
      }
    },
  };
}
