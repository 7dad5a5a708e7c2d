// Formulas to look at, and ways to measure what the canvas shows.

import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./harness.js";

export const FIVE = "(x1 | x2 | !x3) & (!x1 | x3 | x4) & (x2 | !x4 | x3) & (!x2 | !x3 | x1) & (!x1 | !x2 | !x4)";
export const PROJECTOR = { viewport: { width: 1280, height: 720 } };
/** A file of ../shared/cnf, if that folder is there. */
export const benchmark = (name) => {
  const file = path.join(ROOT, `../shared/cnf/${name}.cnf`);
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;
};

/** Runs in the page, and leaves `cellSize` there: the pixels of a cell's shorter side, or 0 if it is out of view. */
export function installRuler() {
  window.cellSize = (tank, { row, col }) => {
    const { x, y } = tank.pointOf(row, col);
    const isIn = (dx, dy) => {
      const cell = tank.cellAt(x + dx, y + dy);
      return cell?.row === row && cell.col === col;
    };
    let [low, high] = [0, 64];
    while (high - low > 0.01) {
      const reach = (low + high) / 2;
      if ([-reach, reach].every((by) => isIn(by, 0) && isIn(0, by))) low = reach;
      else high = reach;
    }
    return 2 * low;
  };
}

/** Runs in the page, and leaves `labelsOn` there: the box of each text in a canvas's last picture. */
export function recordLabels() {
  const [labels, prototype] = [new WeakMap(), CanvasRenderingContext2D.prototype];
  // The painter sets this once, at the start of each picture.
  const lineJoin = Object.getOwnPropertyDescriptor(prototype, "lineJoin");
  Object.defineProperty(prototype, "lineJoin", {
    set(value) {
      labels.set(this.canvas, []);
      lineJoin.set.call(this, value);
    },
  });
  const { fillText } = prototype;
  prototype.fillText = function (text, x, y) {
    const ink = this.measureText(text);
    const [left, right] = [x - ink.actualBoundingBoxLeft, x + ink.actualBoundingBoxRight];
    const [top, bottom] = [y - ink.actualBoundingBoxAscent, y + ink.actualBoundingBoxDescent];
    labels.get(this.canvas).push({ text, left, right, top, bottom });
    fillText.call(this, text, x, y);
  };
  window.labelsOn = (canvas) => labels.get(canvas) ?? [];
}
