// The code blocks of the manual, for tests to run.

import assert from "node:assert/strict";
import fs from "node:fs";

/** The blocks in `language` of the page `name` under docs/. */
export function snippets(name, language) {
  const text = fs.readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].filter((block) => block[1] === language);
  assert.ok(blocks.length > 0, `${name} has no ${language}`);
  return blocks.map((block) => block[2]);
}
