// The app as its tests see it: by role and name, and by its pixels.

import { open } from "./harness.js";

export const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
/** The rows of Figure 3's sealed board that win it, in order. */
export const WINNING_ROWS = [10, 3, 8, 39, 6, 8, 31, 44];

export async function openApp(t, options = {}, url = "") {
  const page = await open(t, url, options);
  return ready(page);
}

export async function ready(page) {
  const viewer = page.locator("laser-tank");
  await page.evaluate(() => customElements.whenDefined("laser-tank"));
  await viewer.evaluate((element) => element.ready);
  return {
    page,
    viewer,
    text: page.getByRole("textbox", { name: "Formula" }),
    status: page.getByRole("status"),
    alert: page.getByRole("alert"),
    button: (name) => page.getByRole("button", { name, exact: true }),
    /** Presses a button in the menu of the page's header. */
    async menu(name) {
      await page.getByRole("button", { name: "More" }).click();
      await page.getByRole("button", { name, exact: true }).click();
    },
    option: (name) => chooseOption(page, name),
    says: (words) => page.getByRole("status").filter({ hasText: words }).waitFor(),
    exported: (format) => viewer.evaluate((element, name) => element.export(name), format),
    pointOf: (row, col) => viewer.evaluate((element, cell) => element.pointOf(...cell), [row, col]),
    /** How many of the canvas's pixels have each colour. */
    pixels: (colours) => viewer.evaluate(countPixels, colours),
  };
}

/** Switches on a layout or a variant, in an editable element. */
export async function chooseOption(scope, name) {
  const opener = scope.getByRole("button", { name: "Options…" });
  await opener.click();
  if (!(await scope.getByLabel(name).isVisible())) await scope.getByText("Advanced").click();
  await scope.getByLabel(name).check();
  await opener.click();
}

export function countPixels(element, colours) {
  const canvas = element.shadowRoot.querySelector("canvas");
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const wanted = colours.map((colour) => parseInt(colour.slice(1), 16));
  const counts = colours.map(() => 0);
  for (let at = 0; at < data.length; at += 4) {
    const index = wanted.indexOf((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]);
    if (index >= 0) counts[index]++;
  }
  return counts;
}

/** DIMACS for n + 1 pigeons in n holes, which no solver answers quickly once n is past 12. */
export function pigeonhole(holes) {
  const range = (length) => Array.from({ length }, (_, index) => index);
  const sits = (pigeon, hole) => pigeon * holes + hole + 1;
  const clauses = range(holes + 1).flatMap((pigeon) => [
    range(holes).map((hole) => sits(pigeon, hole)),
    ...range(pigeon).flatMap((other) => range(holes).map((hole) => [-sits(pigeon, hole), -sits(other, hole)])),
  ]);
  return clauses.map((clause) => `${clause.join(" ")} 0\n`).join("");
}
