// What the player has done on a board, found by replaying the element's moves through the API.

import { Board, fire, step } from "lasertank";

/** @typedef {import("lasertank").Shot} Shot */

/**
 * Tells `listener` of every shot so far, whenever they change.
 * @param {import("lasertank/element").LaserTankElement} viewer
 * @param {(shots: Shot[]) => void} listener
 */
export function onShots(viewer, listener) {
  const tell = () => {
    const board = Board.parse(viewer.export("start"));
    const shots = [];
    for (const [run, count, letter] of (viewer.attempt?.moves ?? "").matchAll(/(\d*)([A-Z])/g)) {
      if (letter !== "F") step(board, run);
      else for (let left = Number(count || 1); left > 0; left--) shots.push(fire(board));
    }
    board.free();
    listener(shots);
  };
  for (const type of ["load", "step"]) viewer.addEventListener(type, tell);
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
