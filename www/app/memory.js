// Opens the link in the address, or else the last state, and keeps the state for the next visit.

import { recall, store } from "./storage.js";

const SAVE_MS = 400;
/** A game with more steps than this takes long to pack, so it is only saved on leaving. */
const LONG_GAME = 20_000;

/**
 * @param {import("lasertank/element").LaserTankElement} viewer
 * @param {string} key Where the state is kept.
 */
export function remember(viewer, key) {
  const openAddress = () => {
    viewer.open(location.hash);
    // From here on the state moves on, and a reload should not go back to the link.
    history.replaceState(null, "", location.pathname + location.search);
  };
  const last = recall(key);
  if (last) viewer.open(last);
  if (location.hash.length > 1) openAddress();
  addEventListener("hashchange", () => location.hash.length > 1 && openAddress());

  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  const save = () => {
    clearTimeout(timer);
    if (viewer.progress) store(key, viewer.export("link"));
  };
  const saveSoon = () => {
    clearTimeout(timer);
    if ((viewer.progress?.steps ?? 0) < LONG_GAME) timer = setTimeout(save, SAVE_MS);
  };
  for (const type of ["load", "step", "error", "keyup"]) viewer.addEventListener(type, saveSoon);
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", () => document.hidden && save());
}
