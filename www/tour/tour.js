// The tour: shows one level at a time, and keeps the score. It uses only the public element and API.

import init from "lasertank";
import "lasertank/element";
import { mountTheme } from "../app/theme.js";
import { find, make } from "../proof/dom.js";
import { addSavingWarning } from "../store/bars.js";
import { openStorage } from "../store/storage.js";
import { LEVELS } from "./levels.js";

const KEY = "tour";
/** A board's buttons, which lie under its caption. */
const CONTROLS_HEIGHT = 56;
const sections = [...document.querySelectorAll("section")];
const storage = openStorage();
const warning = addSavingWarning("The levels that you finish will not be ticked after a reload.");
const met = new Set(storage.read(KEY)?.split(" "));
/** Each level that has been shown, and when it has its board. @type {Map<Element, Promise<void>>} */
const started = new Map();
// If the wasm cannot load, each element says why.
const loaded = init().then(
  () => true,
  () => false,
);

/** @param {Element} section */
const titleOf = (section) => find("h2", section).textContent ?? "";

/** Another tab may have finished other levels since this one opened. @param {string} level */
function markDone(level) {
  const stored = storage.read(KEY)?.split(" ") ?? [];
  for (const id of [...stored, level]) met.add(id);
  if (!stored.includes(level)) warning.hidden = storage.write(KEY, [...met].join(" "));
}

/** A link for each level, under the name of its chapter. @param {HTMLElement} current */
function showProgress(current) {
  const chapters = [...document.querySelectorAll(".chapter")].map((chapter) => {
    const levels = [...chapter.children];
    const links = levels.map((section) => {
      const [number, isMet] = [sections.findIndex((it) => it === section) + 1, met.has(section.id)];
      const ariaLabel = `Level ${number}: ${titleOf(section)}${isMet ? ", done" : ""}`;
      const ariaCurrent = section === current ? "step" : null;
      const link = { href: `#${section.id}`, className: isMet ? "met" : "", title: titleOf(section) };
      return make("a", { ...link, ariaLabel, ariaCurrent }, String(number));
    });
    const score = `${levels.filter(({ id }) => met.has(id)).length} of ${levels.length} done`;
    const name = make("span", {}, make("b", {}, chapter.getAttribute("data-title") ?? ""), ` ${score}`);
    return make("div", { className: chapter.contains(current) ? "current" : "" }, name, ...links);
  });
  find(".progress").replaceChildren(...chapters);
  current.classList.toggle("met", met.has(current.id));
}

/** The way on from a level. The end of a chapter also leads out of the tour. @param {HTMLElement} section */
function onward(section) {
  const next = sections[sections.indexOf(section) + 1];
  const link = (/** @type {string} */ href, /** @type {string} */ text, className = "") =>
    make("a", { href, className }, text);
  if (section.nextElementSibling) return [link(`#${next.id}`, "Next", "next")];
  const other = next ? link(`#${next.id}`, "Next: the fine print") : link("workbench.html", "Design your own OR");
  return [other, link("./", "Try your own formula", "next")];
}

/** @param {HTMLElement} section */
async function start(section) {
  /** @type {import("lasertank/element").LaserTankElement} */
  const viewer = find("laser-tank", section);
  const outcome = make("p", { className: "outcome", ariaLive: "polite" });
  const again = make(
    "button",
    { hidden: true, onclick: () => (viewer.command("restart"), viewer.focus()) },
    "Try again",
  );
  const result = make("div", { className: "result" }, outcome, again, ...onward(section));
  find(".words", section).append(result);
  /** @param {string} tone @param {string} words */
  const tell = (tone, words) => {
    result.dataset.tone = tone;
    again.hidden = tone !== "dead-end";
    if (outcome.textContent !== words) outcome.textContent = words;
  };
  const meet = (/** @type {string} */ words) => {
    tell("met", `✓ ${words}`);
    markDone(section.id);
    if (!section.hidden) showProgress(section);
  };
  if (await loaded) LEVELS[section.id]({ section, viewer, meet, tell });
  // On a phone, what a board says of a shot may lie below the screen. If it does not, the page holds still.
  viewer?.addEventListener("step", () => {
    const covered = outcome.textContent ? result.offsetHeight : 0;
    const isCaptionHidden = viewer.getBoundingClientRect().bottom - CONTROLS_HEIGHT > innerHeight - covered;
    if (viewer.step > 0 && viewer.matches(":focus") && isCaptionHidden) viewer.scrollIntoView({ block: "nearest" });
  });
}

/** Shows the level that the address names, or else the first that is not done. */
function show() {
  const named = sections.find(({ id }) => location.hash === `#${id}`);
  const current = named ?? sections.find(({ id }) => !met.has(id)) ?? sections[0];
  for (const section of sections) section.hidden = section !== current;
  if (!started.has(current)) started.set(current, start(current));
  showProgress(current);
  document.title = `${titleOf(current)}: why LaserTank is hard`;
  scrollTo(0, 0);
  return current;
}

/** The keys should drive at once. @param {HTMLElement} section */
async function focusBoard(section) {
  /** @type {import("lasertank/element").LaserTankElement | null} */
  const viewer = section.querySelector("laser-tank");
  Object.assign(find("h2", section), { tabIndex: -1 }).focus({ preventScroll: true });
  await started.get(section);
  await viewer?.ready.catch(() => {});
  if (!viewer?.controls?.includes("play") || document.activeElement !== find("h2", section)) return;
  viewer.focus(/** @type {FocusOptions} */ ({ preventScroll: true, focusVisible: false }));
}

mountTheme(find("#theme"));
addEventListener("hashchange", () => focusBoard(show()));
// The browser scrolls to an anchor once the page has loaded, which would hide the progress.
addEventListener("load", () => scrollTo(0, 0));
focusBoard(show());
