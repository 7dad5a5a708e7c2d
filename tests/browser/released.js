// Opens what a release stored or shared, and reads what a user then sees. See tests/fixtures/released.

import { html, open, openHtml, site } from "./harness.js";

/** Reloads a tab in which a release has left this storage, as happens when the site is updated. */
async function reloadWith(t, { address, localStorage = {}, sessionStorage = {} }) {
  const blank = (route) => route.fulfill({ contentType: "text/html", body: html("") });
  const page = await open(t, address, { before: (page) => page.route("**/*", blank, { times: 1 }) });
  await page.evaluate(
    (places) => {
      for (const [place, items] of Object.entries(places)) Object.assign(window[place], items);
    },
    { localStorage, sessionStorage },
  );
  await page.reload();
  return page;
}

/** The page that a site generator makes of a script tag and a fenced block. */
function rendered(markdown) {
  const [, script, code] = markdown.match(/^(.*)\n\n```lasertank\n([^]*)```\n$/);
  const escaped = code.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `${script}<pre><code class="language-lasertank">${escaped}</code></pre>`;
}

/** Opens a record in this build. `origin` is where the release was served. Returns a page or a frame. */
export async function reopen(t, record, origin) {
  const here = (text) => text.replaceAll(origin, site.url);
  if (record.link) return open(t, here(record.link));
  if (record.tag) return openHtml(t, here(record.tag));
  if (record.markdown) return openHtml(t, rendered(here(record.markdown)));
  if (record.iframe) return (await openHtml(t, here(record.iframe))).frameLocator("iframe");
  return reloadWith(t, record);
}

const ofElement = (read) => (scope) => scope.locator("laser-tank").evaluate(read);
const valueOf = (name) => (scope) => scope.getByRole("textbox", { name, exact: true }).inputValue();

/** The first group of `pattern` in each line of the accessibility tree that it matches. */
const named = (pattern) => async (scope) => {
  const lines = (await scope.locator("body").ariaSnapshot()).split("\n");
  return lines.flatMap((line) => pattern.exec(line)?.[1] ?? []);
};

/** How to read each fact that a record may state. */
const FACTS = {
  text: ofElement((tank) => tank.source?.text),
  layout: ofElement((tank) => tank.source?.layout),
  mirrorsOnly: ofElement((tank) => tank.source?.mirrorsOnly),
  freeTank: ofElement((tank) => tank.source?.freeTank),
  moves: ofElement((tank) => tank.attempt?.moves),
  step: ofElement((tank) => tank.step),
  steps: ofElement((tank) => tank.progress?.steps),
  won: ofElement((tank) => tank.progress?.won),
  buildStep: ofElement((tank) => tank.progress && /activity="build ?(\d*)"/.exec(tank.export("tag"))?.[1]),
  formulaBox: valueOf("Formula"),
  boardBox: valueOf("Board text"),
  student: valueOf("Student ID"),
  picks: named(/button "Make (.*)" \[pressed\]/),
  claim: named(/button "Clause (\d+),.*\[pressed\]/),
  inputsOn: named(/checkbox "([A-Z])" \[checked\]/),
  darkTheme: async (scope) =>
    (await scope.getByRole("button", { name: "Dark theme", pressed: true, includeHidden: true }).count()) === 1,
  canHandIn: (scope) => scope.getByRole("button", { name: "Hand in" }).isVisible(),
  canReveal: (scope) => scope.getByRole("button", { name: /^Reveal/ }).isVisible(),
  levelsDone: (scope) =>
    scope.getByRole("link", { name: /, done$/ }).evaluateAll((links) => links.map((link) => link.hash.slice(1))),
};

/** The facts with these names, as the page shows them now. */
export async function factsOf(scope, names) {
  const facts = {};
  for (const name of names) facts[name] = await FACTS[name](scope);
  return facts;
}
