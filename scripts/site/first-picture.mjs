// Draws the example into the app's page, which shows it until the wasm has loaded.

/** The canvas's size in a laptop's window and on a phone. www/app/loading.css scales each to fit. */
const CANVASES = { "wide-board": [878, 498], "tall-board": [390, 417] };

/**
 * @param {string} page The text of index.html.
 * @param {typeof import("#wasm")} wasm
 */
export function withFirstPicture(page, { app_first_formula, app_first_picture }) {
  let filled = page.replace("{{formula}}", app_first_formula().replaceAll("&", "&amp;").replaceAll("<", "&lt;"));
  for (const [name, [width, height]] of Object.entries(CANVASES)) {
    filled = filled.replace(`{{${name}}}`, app_first_picture(width, height));
  }
  return filled;
}
