// The shots that have been seen on a board, and what they did.

/** @typedef {import("lasertank").Shot} Shot */

/**
 * Tells `listener` of the shots that have been shown up to the step now, whenever that changes.
 * @param {import("lasertank/element").LaserTankElement} viewer
 * @param {(shots: Shot[]) => void} listener
 */
export function onShots(viewer, listener) {
  /** By step. @type {(Shot | null)[]} */
  let seen = [];
  viewer.addEventListener("load", () => listener((seen = [])));
  viewer.addEventListener("step", ({ detail: { step, shot } }) => {
    seen[step] = shot;
    listener(seen.slice(0, step + 1).filter((it) => it !== null));
  });
}

/** Whether a beam ran off the board along a port's line. @param {Shot} shot @param {import("lasertank").Port} port */
export function leavesBy({ path, ending }, port) {
  const line = port.heading === "right" ? "row" : "col";
  return ending === "edge" && path.slice(-2).every((cell) => cell[line] === port[line]);
}

/** How many cells a beam entered. @param {Shot} shot */
export function length({ path }) {
  return path.slice(1).reduce((sum, to, at) => sum + Math.abs(to.row - path[at].row + to.col - path[at].col), 0);
}
