import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { plainBuild, project, repository, ROOT, run } from "./outside.js";

test("the crate builds from its package alone", async () => {
  await assert.doesNotReject(run(ROOT, ["cargo", "package", "--locked", "--allow-dirty"], await plainBuild()));
});

test("an install from git gives a working command", async () => {
  const folder = project("course", { "week-7.cnf": "(A | B) & !A" });
  await run(
    folder,
    ["cargo", "install", "--debug", "--locked", "--root", ".", "--git", await repository()],
    await plainBuild(),
  );
  const lasertank = (...args) => run(folder, [path.join(folder, "bin/lasertank"), ...args]);
  project("course", { "week-7.moves": await lasertank("solve", "week-7.cnf") });
  assert.equal(await lasertank("decode", "week-7.cnf", "week-7.moves"), "v -1 2 0\n");
});
