// The viewer's styles, as one sheet for all elements.

import bar from "./bar.css";
import board from "./board.css";
import modes from "./modes.css";
import panel from "./panel.css";
import theme from "./theme.css";
import widgets from "./widgets.css";

/** @type {CSSStyleSheet | undefined} */
let sheet;

/** A constructed style sheet needs no leave from a content security policy. */
export function sharedSheet() {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync([theme, widgets, panel, board, bar, modes].join(""));
  return sheet;
}
