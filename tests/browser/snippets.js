// The code blocks of the manual, for tests to run.

import assert from "node:assert/strict";
import fs from "node:fs";

/** The blocks in `language` of the page `name` under docs/; with a `heading`, those from there on. */
export function snippets(name, language, heading = "") {
  const page = fs.readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");
  assert.ok(page.includes(`# ${heading}`), `${name} has no ${heading}`);
  const text = page.slice(page.indexOf(`# ${heading}`));
  const blocks = [...text.matchAll(/^(```+)(\w+)\n(.*?)^\1$/gms)].filter((block) => block[2] === language);
  assert.ok(blocks.length > 0, `${name} has no ${language}`);
  return blocks.map((block) => block[3]);
}
