import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { ROOT } from "./outside.js";

/** The goal is 400 KB, and is missed: see docs/performance.md. This keeps the size from creeping. */
const LIMIT = 500_000;

for (const names of [["lasertank.embed.js"], ["element.bundled.js"], ["element.js", "worker.js", "element_bg.wasm"]]) {
  test(`${names.join(" + ")} is at most ${LIMIT / 1000} KB gzipped`, (t) => {
    const sizes = names.map((name) => gzipSync(fs.readFileSync(path.join(ROOT, "pkg", name))).length);
    const total = sizes.reduce((sum, size) => sum + size);
    t.diagnostic(`${total} bytes`);
    assert.ok(total <= LIMIT, `${total} bytes`);
  });
}
