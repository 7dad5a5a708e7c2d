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
  const openAddress = () => location.hash.length > 1 && viewer.open(location.hash);
  // In a frame, the page round it says what to show, and the user's own work is left alone.
  const isGuest = window !== top;
  const last = isGuest ? null : recall(key);
  if (last) viewer.open(last);
  openAddress();
  addEventListener("hashchange", openAddress);
  if (isGuest) return;

  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  const save = () => {
    clearTimeout(timer);
    if (!viewer.progress || !store(key, viewer.export("link"))) return;
    // The state has moved on from the link, which a reload should not go back to.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  };
  const saveSoon = () => {
    clearTimeout(timer);
    if ((viewer.progress?.steps ?? 0) < LONG_GAME) timer = setTimeout(save, SAVE_MS);
  };
  for (const type of ["load", "step", "error", "keyup"]) viewer.addEventListener(type, saveSoon);
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", () => document.hidden && save());
}
