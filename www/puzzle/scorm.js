// Connects the exercise in a SCORM 1.2 package to the learning platform that shows it.

import { siteFile } from "../app/output.js";
import { askMarker } from "../mark/marker.js";

/**
 * @typedef {object} Platform
 * @property {(empty: "") => string} LMSInitialize
 * @property {(empty: "") => string} LMSCommit
 * @property {(empty: "") => string} LMSFinish
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 */

/** The standard's size for cmi.suspend_data, which holds the hand-in. */
const MOST_CHARACTERS = 4096;
const COMMIT_MS = 2000;
const TOO_LONG = "Your work is too long for the course to keep. Restart, and take fewer shots, or save it as a file.";
const NOT_SAVED = "The course did not take your work. Save it as a file from Hand in.";

const viewer = /** @type {import("lasertank/element").LaserTankElement} */ (document.querySelector("laser-tank"));
const notice = document.createElement("p");
notice.setAttribute("aria-live", "polite");
notice.style.cssText = "margin: 0; padding: 5px 14px; font-size: 14px; line-height: 20px";
viewer.before(notice);
if (matchMedia("(min-width: 46em)").matches) viewer.style.height = "calc(100vh - 30px)";

/** The platform is in a window round this one, or round the one that opened it. @param {Window | null} start */
function findPlatform(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = /** @type {{ API?: Platform }} */ (frame);
      if (API) return API;
    } catch {
      // That window is of another origin, but one further out may not be.
    }
  }
  return undefined;
}

/** @param {Platform} platform */
async function connect(platform) {
  const get = (/** @type {string} */ name) => String(platform.LMSGetValue(`cmi.${name}`));
  const set = (/** @type {string} */ name, /** @type {string} */ value) =>
    String(platform.LMSSetValue(`cmi.${name}`, value)) === "true";
  const commit = () => String(platform.LMSCommit("")) === "true";
  /** From then on the platform keeps the text that its score is for, and no later draft. */
  let isHandedIn = ["passed", "failed"].includes(get("core.lesson_status"));
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  /** @param {string} text */
  function keep(text) {
    const line = text.replace(/\s+/g, " ").trim();
    if (line.length > MOST_CHARACTERS) throw new Error(TOO_LONG);
    if (!set("suspend_data", line)) throw new Error(NOT_SAVED);
  }

  /** @param {string} text */
  async function handIn(text) {
    const exercise = new Blob([await siteFile("exercise.txt")]);
    const [{ result }] = (await askMarker("mark", exercise, [new File([text], "hand-in")])).rows;
    const isCorrect = result === "correct";
    keep(text);
    isHandedIn = true;
    const score = { min: "0", max: "100", raw: isCorrect ? "100" : "0" };
    const isSet = Object.entries(score).every(([name, value]) => set(`core.score.${name}`, value));
    if (!isSet || !set("core.lesson_status", isCorrect ? "passed" : "failed") || !commit()) throw new Error(NOT_SAVED);
    notice.textContent = "Handed in: the course has your work.";
  }

  /** @param {import("lasertank").WorkDetail} work */
  async function hear({ text, handedIn }) {
    if (handedIn) return handIn(text);
    if (isHandedIn) return void (notice.textContent = "Press Hand in to replace what you handed in before.");
    keep(text);
    clearTimeout(timer);
    timer = setTimeout(commit, COMMIT_MS);
  }

  if (!isHandedIn) set("core.lesson_status", "incomplete");
  set("core.exit", "suspend");
  addEventListener("pagehide", () => (commit(), platform.LMSFinish("")), { once: true });
  viewer.student = get("core.student_id");
  await viewer.ready;
  if (get("suspend_data")) await viewer.open(get("suspend_data"));
  notice.textContent = isHandedIn ? "This is the work that you handed in." : "Hand in sends your work to the course.";
  viewer.addEventListener("work", ({ detail }) => hear(detail).catch((error) => (notice.textContent = error.message)));
}

const platform = findPlatform(window) ?? findPlatform(window.top?.opener);
if (platform && String(platform.LMSInitialize("")) === "true") connect(platform);
else notice.textContent = "No learning platform was found, so no score is sent. Hand in gives a text to submit.";
