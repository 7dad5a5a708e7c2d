// The app page: the editable viewer, with what only a whole page can add to it.

import "lasertank/element";
import { remember } from "./memory.js";
import { mountExport, mountShare } from "./share.js";
import { mountTheme } from "./theme.js";

const viewer = /** @type {import("lasertank/element").LaserTankElement} */ (document.querySelector("laser-tank"));
const button = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

mountTheme(button("theme"));
mountShare(button("share"), viewer);
mountExport(button("export"), viewer);
remember(viewer, "state");

// The arrow keys should drive at once, unless the app is a guest in another page.
viewer.addEventListener("load", () => {
  if (window === top && document.activeElement === document.body) viewer.focus({ preventScroll: true });
}, { once: true });
