// The palette and the grid to draw on, by mouse, touch or keyboard.

import { workbench_icon } from "lasertank";
import { find, make } from "../proof/dom.js";

/** @typedef {import("lasertank").Tool} Tool */
/** @typedef {(tool: Tool, row: number, col: number, continued: boolean) => void} OnStroke */

/** The name of each character of board text. @type {Record<string, string>} */
const NAMES = {
  "#": "solid",
  o: "block",
  F: "mirror ◸",
  7: "mirror ◹",
  J: "mirror ◿",
  L: "mirror ◺",
  G: "goal",
  ...Object.fromEntries([..."><^v"].map((symbol) => [symbol, "tank"])),
};
/** Each tool, and the key that draws with it. @type {[Tool, string][]} */
const TOOLS = [
  ["#", "#"],
  ["o", "o"],
  ["F", "f"],
  ["7", "7"],
  ["L", "l"],
  ["J", "j"],
  ["G", "g"],
  [">", ">"],
  [".", "."],
  ["input", "i"],
  ["feed", "e"],
  ["output", "x"],
];
const HEADINGS = ["right", "down", "left", "up"];
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** A piece or the tank, as the board draws it. @param {string} symbol */
function piece(symbol) {
  return make("template", { innerHTML: workbench_icon(symbol) }).content;
}

/** One of the page's own symbols. @param {string} symbol @param {number} turns */
function glyph(symbol, turns) {
  const [svg, use] = ["svg", "use"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  use.setAttribute("href", `#${symbol}`);
  svg.ariaHidden = "true";
  svg.style.rotate = `${90 * turns}deg`;
  svg.append(use);
  return svg;
}

function fillPalette(/** @type {HTMLElement} */ palette) {
  for (const [tool, key] of TOOLS) {
    const name = NAMES[tool] ?? (tool === "." ? "eraser" : tool);
    const radio = make("input", { type: "radio", name: "tool", value: tool, checked: tool === "#", ariaLabel: name });
    const label = make("label", { title: `${name} (${key})` }, radio, NAMES[tool] ? piece(tool) : glyph(name, 0));
    if (name === tool) label.append(name);
    palette.append(label);
  }
}

export class Grid {
  #element;
  #palette;
  #onStroke;
  /** @type {HTMLElement[][]} */
  #cells = [];
  #cursor = { row: 0, col: 0 };
  /** The tool that a held button is painting with. @type {Tool | undefined} */
  #held;

  /** @param {HTMLElement} element @param {HTMLElement} palette @param {OnStroke} onStroke */
  constructor(element, palette, onStroke) {
    this.#element = element;
    this.#palette = palette;
    this.#onStroke = onStroke;
    fillPalette(palette);
    let pointer = "";
    element.addEventListener("pointerdown", (event) => {
      pointer = event.pointerType;
      // A finger may be scrolling, so it draws by its click.
      if (pointer === "touch" || !this.#moveTo(event.target)) return;
      this.#held = event.button === 2 ? "." : this.#tool;
      this.#draw(this.#held, false);
    });
    element.addEventListener("click", ({ target }) => {
      if (pointer !== "mouse" && pointer !== "pen" && this.#moveTo(target)) this.#draw(this.#tool, false);
      pointer = "";
    });
    element.addEventListener("pointerover", ({ target, buttons }) => {
      const before = this.#cursor;
      // Ports have names of more than a character, and are placed one at a time.
      if (!buttons || this.#held?.length !== 1 || !this.#moveTo(target)) return;
      if (before.row !== this.#cursor.row || before.col !== this.#cursor.col) this.#draw(this.#held, true);
    });
    addEventListener("pointerup", () => (this.#held = undefined));
    element.addEventListener("contextmenu", (event) => event.preventDefault());
    element.addEventListener("keydown", (event) => this.#press(event));
  }

  /** @param {import("lasertank").Sketch} sketch */
  show({ rows, tints, ports }) {
    const width = rows[0].length;
    if (this.#cells.length !== rows.length || this.#cells[0].length !== width) this.#build(rows.length, width);
    this.#cells.forEach((cells, row) =>
      cells.forEach((cell, col) => {
        const [symbol, tint] = [rows[row][col], tints[row * width + col]];
        const port = ports.find((it) => it.row === row && it.col === col);
        const content = [NAMES[symbol], port && `${port.kind} ${port.name} heading ${port.heading}`];
        const label = `row ${row}, column ${col}: ${content.filter(Boolean).join(", ") || "empty"}`;
        cell.style.backgroundColor = tint ? `var(--ink-${tint})` : "";
        if (cell.ariaLabel === label && cell.dataset.symbol === symbol) return;
        cell.ariaLabel = label;
        cell.dataset.symbol = symbol;
        cell.replaceChildren();
        if (NAMES[symbol]) cell.append(piece(symbol));
        if (port) cell.append(glyph(port.kind, HEADINGS.indexOf(port.heading)));
        if (port?.name) cell.append(make("b", {}, port.name));
      }),
    );
  }

  get #tool() {
    return /** @type {Tool} */ (find(":checked", this.#palette).getAttribute("value"));
  }

  /** @param {number} height @param {number} width */
  #build(height, width) {
    const hadFocus = this.#element.contains(document.activeElement);
    const cell = () => make("div", { role: "gridcell", tabIndex: -1 });
    this.#cells = Array.from({ length: height }, () => Array.from({ length: width }, cell));
    // Each cell's own name has its numbers, so these are for the eye alone.
    const number = (/** @type {unknown} */ _, /** @type {number} */ at) =>
      make("small", { ariaHidden: "true" }, String(at));
    const rows = this.#cells.map((cells, row) => make("div", { role: "row" }, number(cells, row), ...cells));
    const columns = make("div", { ariaHidden: "true" }, make("small"), ...this.#cells[0].map(number));
    this.#element.replaceChildren(columns, ...rows);
    this.#element.style.setProperty("--rows", String(height));
    this.#element.style.setProperty("--columns", String(width));
    const current = this.#place(this.#cursor.row, this.#cursor.col);
    if (hadFocus) current.focus();
  }

  /** Makes the nearest cell the one that Tab comes to. @param {number} row @param {number} col */
  #place(row, col) {
    this.#cells[this.#cursor.row]?.[this.#cursor.col]?.setAttribute("tabindex", "-1");
    const within = (/** @type {number} */ at, /** @type {unknown[]} */ line) =>
      Math.max(0, Math.min(at, line.length - 1));
    this.#cursor = { row: within(row, this.#cells), col: within(col, this.#cells[0]) };
    return Object.assign(this.#cells[this.#cursor.row][this.#cursor.col], { tabIndex: 0 });
  }

  /** @param {EventTarget | null} target */
  #moveTo(target) {
    const cell = /** @type {HTMLElement} */ (target);
    const row = this.#cells.findIndex((cells) => cells.includes(cell));
    return row >= 0 && this.#place(row, this.#cells[row].indexOf(cell));
  }

  /** @param {Tool} tool @param {boolean} continued */
  #draw(tool, continued) {
    this.#onStroke(tool, this.#cursor.row, this.#cursor.col, continued);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.metaKey || event.ctrlKey !== event.altKey || !this.#moveTo(event.target)) return;
    const key = ["Delete", "Backspace"].includes(event.key) ? "." : event.key.toLowerCase();
    const tool = [" ", "enter"].includes(key) ? this.#tool : TOOLS.find((it) => it[1] === key)?.[0];
    const arrow = ARROWS[event.key];
    if (arrow) this.#place(this.#cursor.row + arrow[0], this.#cursor.col + arrow[1]).focus();
    if (tool) this.#draw(tool, false);
    if (arrow || tool) event.preventDefault();
  }
}
