// The tour: sets each part going, and keeps the score. It uses only the public element and API.

import init from "lasertank";
import "lasertank/element";
import { recall, store } from "../app/storage.js";
import { mountTheme } from "../app/theme.js";
import { find, make } from "../proof/dom.js";
import { PARTS } from "./parts.js";

const KEY = "tour";
const sections = [...document.querySelectorAll("section")];
const met = new Set(recall(KEY)?.split(" "));

function showScore() {
  const done = sections.filter(({ id }) => met.has(id)).length;
  find(".score").textContent =
    done === sections.length
      ? `You have met all ${done} challenges.`
      : `You have met ${done} of ${sections.length} challenges.`;
  for (const { id } of sections) {
    find(`#${id} .challenge`).classList.toggle("met", met.has(id));
    find(`#${id} .challenge > b`).textContent = met.has(id) ? "Challenge met" : "Challenge";
    find(`.contents [href="#${id}"]`).classList.toggle("met", met.has(id));
  }
}

/** @param {HTMLElement} section */
function startPart(section) {
  const outcome = find(".outcome", section);
  PARTS[section.id]({
    section,
    viewer: find("laser-tank", section),
    meet(words) {
      if (outcome.textContent === words) return;
      outcome.textContent = words;
      store(KEY, [...met.add(section.id)].join(" "));
      showScore();
    },
  });
}

mountTheme(find("#theme"));
for (const section of sections) {
  const title = find("h2", section).textContent ?? "";
  find(".contents ol").append(make("li", {}, make("a", { href: `#${section.id}` }, title)));
  find(".challenge", section).prepend(make("b"));
  find(".challenge", section).append(make("p", { className: "outcome", ariaLive: "polite" }));
}
showScore();
// If the wasm cannot load, each element says why.
init().then(
  () => sections.forEach(startPart),
  () => {},
);
