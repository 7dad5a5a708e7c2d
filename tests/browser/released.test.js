// Everything that a release stored or shared still opens, and shows what it showed then.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { until } from "./guest.js";
import { fixture, ROOT } from "./harness.js";
import { factsOf, reopen } from "./released.js";
import { importPackage, launch } from "./scorm.js";

/** Waits until the page shows these facts. If it never does, the failure lists those that differ. */
async function assertShows(scope, expected) {
  let shown;
  const matches = async () => isDeepStrictEqual((shown = await factsOf(scope, Object.keys(expected))), expected);
  await until(matches).catch((error) => {
    if (shown) assert.deepEqual(shown, expected);
    throw error;
  });
}

/** Resumes a student's work in a package that this build makes for the same exercise. */
async function resume(t, { name, exercise, cmi }) {
  return (await launch(t, await importPackage(t, name, exercise), cmi)).frame;
}

const files = fs.readdirSync(path.join(ROOT, "tests/fixtures/released")).filter((name) => name.endsWith(".json"));
for (const file of files) {
  const { commit, origin, records } = JSON.parse(fixture(`released/${file}`));
  for (const record of records) {
    test(`${commit}: ${record.name}`, async (t) => {
      const scope = await (record.cmi ? resume(t, record) : reopen(t, record, origin));
      await assertShows(scope, record.shown);
      if (!record.then) return;
      const { press, studentId, shown } = record.then;
      if (press) await scope.getByRole("button", { name: press, exact: true }).click();
      if (studentId) {
        await scope.getByLabel("Student ID").fill(studentId);
        await scope.getByLabel("Student ID").press("Enter");
      }
      await assertShows(scope, shown);
    });
  }
}
