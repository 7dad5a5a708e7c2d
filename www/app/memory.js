// Opens the link in the address, or else the user's own last work, and keeps that for the next visit.
//
// Work on a link is kept in the tab's history, so a link never takes the place of the user's own
// work. A link whose text is edited does become theirs, and then what it replaces is kept too.

import { make } from "../proof/dom.js";
import { recall, store } from "./storage.js";

const SAVE_MS = 400;
/** A game with more steps than this takes long to pack, so it is only saved on leaving. */
const LONG_GAME = 20_000;

/**
 * @param {import("lasertank/element").LaserTankElement} viewer
 * @param {string} key Where the user's own work is kept.
 * @param {string} noun What to call that work.
 */
export function remember(viewer, key, noun) {
  const hasLink = () => location.hash.length > 1;
  // In a frame, the page round it says what to show, and the user's own work is left alone.
  if (window !== top) {
    const openLink = () => hasLink() && viewer.open(location.hash);
    addEventListener("hashchange", openLink);
    return void openLink();
  }

  const earlierKey = `${key}.earlier`;
  /** While a link is on show, its formula or board. @type {{ text?: string } | undefined} */
  let link;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  const back = make("button", { onclick: bringBack }, `Bring back my ${noun}`);
  const dismiss = make("button", { onclick: () => ((offer.hidden = true), link || store(earlierKey, "")) });
  const offer = make("aside", { className: "kept", ariaLabel: "Earlier work" });
  offer.append(`The ${noun} that you had here before is kept.`, back, dismiss);
  document.querySelector("main")?.before(offer);

  function showOffer() {
    offer.hidden = !recall(link ? key : earlierKey);
    dismiss.textContent = link ? "Hide" : "Forget it";
  }

  function leaveLink() {
    link = undefined;
    history.replaceState(null, "", location.pathname + location.search);
  }

  function save() {
    clearTimeout(timer);
    if (!viewer.progress || (link && link.text === undefined)) return;
    const state = viewer.export("link");
    if (link && link.text === viewer.source?.text) return history.replaceState({ state }, "");
    if (link) store(earlierKey, recall(key) ?? "");
    if (store(key, state) && link) leaveLink();
    showOffer();
  }

  function bringBack() {
    save();
    const [kept, current] = link ? [recall(key), null] : [recall(earlierKey), recall(key)];
    if (link) leaveLink();
    if (current) store(earlierKey, current);
    if (kept) viewer.open(kept);
    save();
  }

  async function openAddress() {
    const own = recall(key);
    const opened = (link = hasLink() ? /** @type {{ text?: string }} */ ({}) : undefined);
    // Under a link that is damaged, the user's own work shows.
    if (own) viewer.open(own);
    showOffer();
    if (!opened) return;
    await viewer.open(history.state?.state ?? location.hash);
    opened.text = viewer.source?.text;
  }

  openAddress();
  addEventListener("hashchange", () => {
    // What was on show is saved first, unless that was another link, whose entry has been left.
    if (!link) save();
    openAddress();
  });
  const saveSoon = () => {
    clearTimeout(timer);
    if ((viewer.progress?.steps ?? 0) < LONG_GAME) timer = setTimeout(save, SAVE_MS);
  };
  for (const type of ["load", "step", "error", "keyup"]) viewer.addEventListener(type, saveSoon);
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", () => document.hidden && save());
}
