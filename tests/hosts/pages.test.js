// The recipes for Pandoc, MkDocs and Sphinx, and pages that typeset their mathematics.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { allReady, DARK_LITERAL, EMBED, untilPainted } from "../browser/guest.js";
import { open, openHtml, site } from "../browser/harness.js";
import { project } from "../package/outside.js";
import { assertBothPuzzles, MODULES, NOTES, recipe, screenshot, SCRIPT, served, shell, untilTheme } from "./recipe.js";

const [PANDOC] = recipe("Pandoc", "sh");

async function pandoc(t, name, notes, options) {
  const folder = project(name, { "notes.md": notes, "lasertank.embed.js": SCRIPT });
  await shell(folder, PANDOC);
  return open(t, `${await served(t, folder)}notes.html`, options);
}

test("Pandoc", async (t) => {
  const page = await pandoc(t, "pandoc", NOTES, { colorScheme: "dark" });
  await assertBothPuzzles(page, "pandoc");
  assert.equal(await page.evaluate(() => document.querySelectorAll("laser-tank")[1].source.layout), "paper");
});

test("with scripts off, Pandoc's page shows the formula", async (t) => {
  const page = await pandoc(t, "pandoc-plain", NOTES, { javaScriptEnabled: false });
  await page.getByText("(~A|~B) & (A|B)").waitFor();
});

test("a block's attributes in Pandoc are options", async (t) => {
  const page = await pandoc(t, "pandoc-braces", "```{.lasertank layout=paper step=2}\na b\n```");
  await allReady(page);
  assert.deepEqual(await page.locator("laser-tank").evaluate((it) => [it.source.layout, it.step]), ["paper", 2]);
});

for (const [harm, text, words] of [
  ["joined lines", "\na b\na -b\n-a b\n-a -b\n", /joined/],
  ["wrapped lines", `\n${"a b\na -b\n-a b\n-a -b\n".repeat(5)}`, /joined/],
  ["a subscript", "(~A|~B) & A & B", /<sub>/],
  ["a paragraph", "\n(a | b) & !a\n\n& !b\n", /<p>/],
  ["a quotation", "\n...\n\n>.G\n", /<p>/],
]) {
  test(`a tag whose text Pandoc has given ${harm} says so, and gives no verdict`, async (t) => {
    const page = await pandoc(t, harm, `<laser-tank>${text}</laser-tank>`);
    assert.match(await page.getByRole("alert").innerText(), words);
    assert.equal(await page.locator("laser-tank").evaluate((it) => it.progress), null);
  });
}

/** The guide's two puzzles as tags with a <pre> in them, and `gap` between one tag and the other. */
function withPre(gap) {
  const tag = (text) => `<laser-tank>${gap}<pre>\n${text}\n</pre>${gap}</laser-tank>`;
  return `${tag("a b\na -b\n-a b\n-a -b")}\n\nBetween them.\n\n${tag("(~A|~B) & (A|B)")}`;
}

test("a <pre> in the tag comes through Pandoc and MkDocs, and so does the text after it", async (t) => {
  const folder = project("mkdocs-pre", {
    "mkdocs.yml": recipe("MkDocs", "yaml")[0].replace("theme: material", "theme: { name: material, font: false }"),
    "docs/index.md": withPre("\n"),
    "docs/lasertank.embed.js": SCRIPT,
  });
  await shell(folder, "mkdocs build");
  for (const page of [await pandoc(t, "pandoc-pre", withPre("")), await open(t, await served(t, `${folder}/site`))]) {
    await assertBothPuzzles(page, "pre");
    await page.getByText("Between them.").waitFor();
  }
});

test("MkDocs Material, on an inner page, in its dark mode and after its instant navigation", async (t) => {
  const theme = `theme:
  name: material
  font: false
  features: [navigation.instant]
  palette:
    - { scheme: default, toggle: { icon: material/weather-night, name: Dark } }
    - { scheme: slate, toggle: { icon: material/weather-sunny, name: Light } }`;
  const folder = project("mkdocs");
  const url = await served(t, `${folder}/site`);
  project("mkdocs", {
    "mkdocs.yml": `${recipe("MkDocs", "yaml")[0].replace("theme: material", theme)}site_url: ${url}\n`,
    "docs/index.md": "# Home\n\n[Week 7](weeks/notes.md)",
    "docs/weeks/notes.md": NOTES,
    "docs/lasertank.embed.js": SCRIPT,
  });
  await shell(folder, "mkdocs build");
  const direct = await open(t, `${url}weeks/notes/`, { colorScheme: "dark" });
  await assertBothPuzzles(direct, "mkdocs");

  const page = await open(t, url);
  await page.evaluate(() => (window.isFirstPage = true));
  await page.waitForLoadState("networkidle");
  await page.getByRole("link", { name: "Week 7" }).click();
  await assertBothPuzzles(page, "mkdocs");
  assert.ok(await page.evaluate(() => window.isFirstPage));
  await page.getByTitle("Dark").click();
  const tank = page.locator("laser-tank").last();
  await untilTheme(tank, "dark");
  await tank.scrollIntoViewIfNeeded();
  await untilPainted(tank, DARK_LITERAL);
  await screenshot(page, "mkdocs-dark");
});

test("Sphinx", async (t) => {
  const folder = project("sphinx", {
    "conf.py": recipe("Sphinx", "python")[0],
    "index.rst": recipe("Sphinx", "rst")[0],
    "_static/lasertank.embed.js": SCRIPT,
  });
  await shell(folder, "sphinx-build -W . html");
  await assertBothPuzzles(await open(t, await served(t, `${folder}/html`)), "sphinx");
});

const MATHS = String.raw`<p id="prose">\(x\)</p><laser-tank>\(a \lor b\)
\(\neg a\)
\(\neg b\)</laser-tank>`;
const library = (file) => `<script src="${site.add(file, fs.readFileSync(`${MODULES}/${file}`))}"></script>`;
const KATEX = `${library("katex/dist/katex.min.js")}${library("katex/dist/contrib/auto-render.min.js")}
  <script>renderMathInElement(document.body)</script>`;
const MATHJAX = library("mathjax/es5/tex-svg.js");

for (const [name, body] of [
  ["KaTeX after the script", EMBED + MATHS + KATEX],
  ["KaTeX before the script", MATHS + KATEX + EMBED],
  ["MathJax", EMBED + MATHS + MATHJAX],
]) {
  test(`${name} leaves the formula as it was`, async (t) => {
    const page = await openHtml(t, body);
    await page.locator("#prose :is(.katex, mjx-container)").waitFor();
    await page.getByRole("status").filter({ hasText: "Unsatisfiable" }).waitFor();
    assert.equal(await page.getByRole("alert").count(), 0);
    assert.equal(await page.getByRole("group", { name: "Warnings" }).count(), 0);
  });
}

test("text that MathJax has typeset before the script came is reported", async (t) => {
  const page = await openHtml(t, MATHS + MATHJAX);
  await page.locator("laser-tank mjx-container").first().waitFor();
  await page.addScriptTag({ url: "lasertank.embed.js" });
  assert.match(await page.getByRole("alert").innerText(), /<mjx-container>/);
});
