// The set-up scripts, on a machine that lacks something. Stand-ins in PATH play its commands.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { project, ROOT } from "./outside.js";

const BASICS = "bash dirname sed sort head cut cat mktemp rm grep cmp id".split(" ");
const which = (name) => spawnSync("bash", ["-c", `command -v ${name}`], { encoding: "utf8" }).stdout.trim();

/** Runs a script with only the basic commands and these, each given as the body of a shell script. */
function runWith(name, commands, [script, ...args], env = {}) {
  const bin = project(name);
  for (const basic of BASICS) fs.symlinkSync(which(basic), path.join(bin, basic));
  for (const [command, body] of Object.entries(commands)) {
    fs.writeFileSync(path.join(bin, command), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  return spawnSync(path.join(ROOT, script), args, { env: { PATH: bin, HOME: bin, ...env }, encoding: "utf8" });
}

test("a Node that is too old for the tests is refused before anything is installed", () => {
  const commands = { node: "echo 18.19.0", npm: "echo npm ran >&2", cargo: "echo cargo ran >&2" };
  const { status, stderr } = runWith("old-node", commands, ["scripts/test"]);
  assert.deepEqual([status, stderr], [1, "error: this needs Node.js 20.19 or later, and found 18.19.0\n"]);
});

for (const [missing, present] of [
  ["perl", "curl"],
  ["curl", "perl"],
]) {
  test(`a missing ${missing} is named, and not blamed on the network`, () => {
    const { status, stderr } = runWith(`no-${missing}`, { [present]: "exit 1" }, ["scripts/setup-rust"]);
    assert.deepEqual([status, stderr], [1, `error: ${missing} is missing: install it, then run this again\n`]);
  });
}

test("NO_COLOR=1 does not stop Trunk", () => {
  const env = { ...process.env, NO_COLOR: "1" };
  assert.equal(spawnSync("bash", ["-c", ". scripts/prelude.sh; trunk config show"], { cwd: ROOT, env }).status, 0);
});

test("Trunk's hooks need no shell", () => {
  const commands = fs.readFileSync(path.join(ROOT, "Trunk.toml"), "utf8").match(/^command = .*/gm);
  assert.deepEqual([...new Set(commands)], ['command = "node"']);
});
