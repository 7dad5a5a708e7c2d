/** A formula: text in any notation, the bytes of a file, or clauses of DIMACS literals. */
export type FormulaSource = string | Uint8Array | ArrayBuffer | readonly (readonly number[])[];

export interface Options {
  /** "sealed", the default, or the construction as printed. */
  layout?: "sealed" | "paper";
  /** Replace each block by a mirror. */
  mirrorsOnly?: boolean;
  /** Let the tank turn, and fence it in. */
  freeTank?: boolean;
}

/** What bad input throws. Both numbers count from 1, and are 1 where the fault has no place. */
export interface InputError extends Error {
  line: number;
  column: number;
}

/** Rows and columns count from 0 at the top left. */
export interface Cell {
  row: number;
  col: number;
}

export interface Tank extends Cell {
  facing: "up" | "down" | "left" | "right";
}

export interface Shot {
  /** The tank's cell, each mirror that turned the beam, and the last cell that it reached. */
  path: Cell[];
  /** "stuck" is a block or a mirror's flat side with no empty cell behind it. */
  ending: "goal" | "pushed" | "stuck" | "solid" | "tank" | "edge";
  /** The piece that moved, as board text writes it. */
  pushed: { piece: "o" | "F" | "7" | "L" | "J"; from: Cell; to: Cell } | null;
}

/** Each variable's value, by its name as typed or else its DIMACS number. */
export type Assignment = Record<string, boolean>;

export interface Decoded {
  /** Variables that are not set read as true. Null for a board that has no formula. */
  assignment: Assignment | null;
  /** The variables that are not set. */
  unset: string[];
}

export interface Solution extends Decoded {
  /** Winning move text from the board's position. Null, like the assignment, if there is none. */
  moves: string | null;
}

export interface Variable {
  /** Its number in the clauses. */
  number: number;
  /** Its key in an assignment. */
  key: string;
  /** Its name as shown: "A", or "x₇" for number 7. */
  name: string;
  /** Whether a conversion to CNF made it up. */
  helper: boolean;
}

export interface Cnf {
  variables: Variable[];
  clauses: number[][];
  /** The formula in clean DIMACS, with the names in comments. */
  dimacs: string;
  /** The formula as read, if it was not a CNF and had to be converted. */
  convertedFrom: string | null;
  /** What was odd about the text without stopping it from being read. */
  warnings: string[];
}
