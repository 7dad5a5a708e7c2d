// Opens the link in the address, or else the user's own last work, and keeps that for the next visit.
//
// Work on a link is kept only for the tab, so a link never takes the place of the user's own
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
  /** While a link is on show, it and its formula or board. @type {{ address: string, text?: string } | undefined} */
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
    if (location.hash === link?.address) history.replaceState(null, "", location.pathname + location.search);
    link = undefined;
  }

  function save() {
    clearTimeout(timer);
    if (!viewer.progress || (link && link.text === undefined)) return;
    const state = viewer.export("link");
    if (link && link.text === viewer.source?.text) return void store(key, `${link.address} ${state}`, "sessionStorage");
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

  /** @param {boolean} resumes Whether to go on with the work on a link, rather than start it. */
  async function openAddress(resumes) {
    // An exercise has a page of its own, and keeps its work apart.
    if (location.hash.startsWith("#x1.")) return location.replace(`puzzle.html${location.hash}`);
    const own = recall(key);
    link = hasLink() ? { address: location.hash } : undefined;
    const opened = link;
    // Under a link that is damaged, the user's own work shows.
    if (own) viewer.open(own);
    showOffer();
    if (!opened) return;
    const [address, work] = recall(key, "sessionStorage")?.split(" ") ?? [];
    viewer.open(resumes && address === opened.address ? work : opened.address);
    if (!viewer.source) await new Promise((resolve) => viewer.addEventListener("load", resolve, { once: true }));
    opened.text = viewer.source?.text;
  }

  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  openAddress(navigation?.type !== "navigate");
  addEventListener("hashchange", () => {
    save();
    openAddress(false);
  });
  const saveSoon = () => {
    clearTimeout(timer);
    if ((viewer.progress?.steps ?? 0) < LONG_GAME) timer = setTimeout(save, SAVE_MS);
  };
  for (const type of ["load", "step", "error", "keyup"]) viewer.addEventListener(type, saveSoon);
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", () => document.hidden && save());
}
