export type Heading = "up" | "down" | "left" | "right";

/** How far a job is: positions of a search's bound, rows of a table, or rows of an audit's round. */
export interface Headway {
  /** An audit takes about five rounds, and the others one. */
  round: number;
  done: number;
  total: number;
}

export interface SearchResult {
  /** "gave-up" means that the bound was met with neither answer. */
  verdict: "won" | "unwinnable" | "gave-up";
  /** Move text that wins in the fewest shots. */
  moves: string | null;
  shots: number | null;
  /** How many positions were seen, unless it was won. */
  positions: number | null;
}

export interface AuditResult {
  /** If so, every win on the board satisfies the formula. */
  passed: boolean;
  headline: string;
  /** The figures of a pass, or the piece and the place at fault. */
  detail: string;
  /** What this result does and does not prove. */
  meaning: string;
  /** Move text whose last shot shows the fault, if a short search found any. */
  moves: string | null;
}

export interface TruthRow {
  /** Whether each input is on. */
  inputs: boolean[];
  /** The largest sets of outputs that one play can give: two or more where the player chooses. */
  outputs: boolean[][];
  positions: number;
  /** False if the search met its bound, so that more may be possible. */
  complete: boolean;
}

export interface Leak {
  what: "beam" | "block" | "mirror";
  /** The last cell of the gadget that it is on, and the way it leaves. */
  cell: Cell;
  heading: Heading;
  inputs: boolean[];
  /** Move text that shows it on `harness(gadget, inputs)`. */
  moves: string;
  shots: number;
}

export interface TruthTable {
  /** The names of the ports. */
  inputs: string[];
  outputs: string[];
  rows: TruthRow[];
  /** The gate that the first output is, if any. */
  gate: "and" | "or" | null;
  /** One example for each place and kind of leak, pieces first. */
  leaks: Leak[];
}

export type GadgetName = "and" | "literal" | "switch" | "printed-or" | `sealed-or-${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8}`;

export interface Harness {
  /** Board text, with marks. */
  board: string;
  /** The row to fire along for each input, and then for each feed. */
  rows: number[];
}

export interface Port extends Cell {
  kind: "input" | "feed" | "output";
  heading: Heading;
  name: string;
}

export interface Sketch {
  /** The whole board text, with its comments and marks. */
  text: string;
  /** Its rows of cells. */
  rows: string[];
  /** The name of the tint under each cell, in reading order. */
  tints: (string | null)[];
  ports: Port[];
  freeTank: boolean;
}

/** A cell's character or a kind of port; "size" takes rows and columns; the last two take no cell. */
export type Tool = "." | "#" | "o" | "G" | "F" | "7" | "L" | "J" | ">" | Port["kind"] | "size" | "free" | "sideways";
