// The shots that have been seen on a board, what they did, and which can still be fired.

import { Board, fire, step } from "lasertank";

/** @typedef {import("lasertank").Shot} Shot */

const MOST_POSITIONS = 600;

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

/**
 * Whether any play from this position leads to a shot that is wanted.
 * @param {string} text Board text.
 * @param {(shot: Shot) => boolean} isWanted
 */
export function canStillFire(text, isWanted) {
  const [boards, seen] = [[Board.parse(text)], new Set()];
  for (const board of boards) {
    for (const aimed of [board.clone(), ...drives(board, "U"), ...drives(board, "D")]) {
      const shot = fire(aimed);
      if (isWanted(shot)) return true;
      const pieces = shot.pushed && aimed.toString().replace(">", ".");
      if (pieces && !seen.has(pieces)) boards.push(aimed);
      seen.add(pieces);
    }
    // With so many positions it is better to say nothing than to hold up the page.
    if (boards.length > MOST_POSITIONS) return true;
  }
  return false;
}

/** A copy of the board for each row that the tank can drive to. @param {Board} board @param {"U" | "D"} way */
function* drives(board, way) {
  for (let count = 1; ; count++) {
    const copy = board.clone();
    try {
      step(copy, `${count}${way}`);
    } catch {
      return;
    }
    yield copy;
  }
}
