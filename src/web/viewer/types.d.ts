/** How far a game is. It is the detail of a `step` event. */
export interface Progress {
  /** How many steps are made, of how many there are. */
  step: number;
  steps: number;
  won: boolean;
  playing: boolean;
  /** "lost" could be won once; "unknown" is not worked out yet. */
  outlook: "winnable" | "unsatisfiable" | "lost" | "unknown";
}

/** The moves so far, and what they make of the variables. It is the detail of a `win` event. */
export interface Attempt extends Decoded {
  moves: string;
  /** Whether the player fired every shot, rather than the solver or the `moves` attribute. */
  byHand: boolean;
}

/** What the board on show was made from. */
export interface Source extends Required<Options> {
  kind: "formula" | "board";
  text: string;
}
