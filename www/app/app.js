// The app page: the editable viewer, with what only a whole page can add to it.

import init from "lasertank";
import "lasertank/element";
import { SavedWork } from "../store/own-work.js";
import { mountAudit } from "./audit.js";
import { openDroppedFiles } from "./drop.js";
import { mountExport, mountShare } from "./share.js";
import { mountTheme } from "./theme.js";

const viewer = /** @type {import("lasertank/element").LaserTankElement} */ (document.querySelector("laser-tank"));
const button = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

mountTheme(button("theme"));
mountAudit(button("audit"), viewer);
const setHomework = mountShare(button("share"), viewer);
button("set").addEventListener("click", () => setHomework.click());
mountExport(button("export"), viewer);
button("more").addEventListener("click", () => button("more").hidePopover(), { capture: true });
openDroppedFiles(viewer);
SavedWork.start(viewer, "state", "formula");

// The element now shows its board, or says why it cannot.
const endLoading = () => document.getElementById("loading")?.remove();
init().then(endLoading, endLoading);

if (window === top) {
  // The board's keys should work at once.
  const focus = () =>
    document.activeElement === document.body &&
    viewer.focus(/** @type {FocusOptions} */ ({ preventScroll: true, focusVisible: false }));
  viewer.addEventListener("load", focus, { once: true });
} else {
  // In a frame the app is only its viewer, which leaves the wheel and the keys to the page.
  viewer.removeAttribute("immersive");
}
