// Projects outside the checkout, in which the packages are installed as a user would.

import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "lasertank-")));
after(() => fs.rmSync(scratch, { recursive: true }));

/** Runs a command in `cwd`, and returns what it prints. */
export async function run(cwd, [command, ...args], env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 26 };
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

/** A new folder with these files. */
export function project(name, files = {}) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  }
  return folder;
}

/** The URL of a new git repository with the checkout's files as they are now, committed or not. */
export async function repository() {
  const folder = project("repository");
  const git = ["git", "--git-dir", path.join(folder, ".git"), "--work-tree", ROOT];
  await run(folder, ["git", "init", "-b", "main"]);
  await run(ROOT, [...git, "add", "--all"]);
  await run(ROOT, [...git, "-c", "user.name=Test", "-c", "user.email=test@localhost", "commit", "-m", "Snapshot"]);
  return pathToFileURL(folder).href;
}

/** For a native build that only has to work. It is unoptimised, and leaves the checkout's own build alone. */
export async function plainBuild() {
  const env = await sharedBuild();
  const profile = { CARGO_PROFILE_DEV_OPT_LEVEL: "0", CARGO_PROFILE_DEV_DEBUG: "false", CARGO_INCREMENTAL: "0" };
  return { ...env, ...profile, CARGO_TARGET_DIR: path.join(env.CARGO_TARGET_DIR, "plain") };
}

/** Lets a build outside the checkout use the checkout's compiler, and its compiled dependencies. */
export async function sharedBuild() {
  const env = { CARGO_TARGET_DIR: path.resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target") };
  const active = await run(ROOT, ["rustup", "show", "active-toolchain"]).catch(() => "");
  return active ? { ...env, RUSTUP_TOOLCHAIN: active.split(" ")[0] } : env;
}
