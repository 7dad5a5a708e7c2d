// The dialogs of the app: the focus, their options, and their failures.

import { test } from "node:test";
import { openApp, pigeonhole } from "./app.js";

test("the focus goes back to the menu's button when a dialog from the menu closes", async (t) => {
  const app = await openApp(t);
  for (const names of [["Share"], ["Export"], ["Audit"], ["Set homework"], ["Share", "As an exercise…"]]) {
    await app.text.focus();
    await app.menu(names[0]);
    if (names[1]) await app.button(names[1]).click();
    await app.page.keyboard.press("Escape");
    await app.button("More").and(app.page.locator(":focus")).waitFor();
  }
});

test("Folded is ticked for a board that needs it, and cannot be ticked for a small one", async (t) => {
  const app = await openApp(t);
  const folded = app.page.getByLabel("Folded");
  for (const [text, state] of [
    [pigeonhole(8), ":checked:enabled"],
    ["(A | B | !C) & (A | !B | C)", ":not(:checked):disabled"],
    [pigeonhole(3), ":not(:checked):enabled"],
  ]) {
    await app.text.fill(text);
    await app.menu("Export");
    await folded.and(app.page.locator(state)).waitFor();
    await app.page.keyboard.press("Escape");
  }
});

test("a download that fails names the file, and says what to do", async (t) => {
  const app = await openApp(t, { allow: /lasertank\.embed\.js/ });
  await app.page.route("**/lasertank.embed.js", (route) => route.abort());
  await app.menu("Share");
  await app.button("Download HTML for offline use").click();
  await app.page.getByText("could not download lasertank.embed.js from this site. Check your connection").waitFor();
});
