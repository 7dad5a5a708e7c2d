// The formulas that are measured: public benchmark files, and generated ones.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "lasertank-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

/** Writes a file that lasts as long as this run. */
export function save(name, text) {
  const file = path.join(scratch, name);
  fs.writeFileSync(file, text);
  return { name: path.basename(name, ".cnf"), file, text };
}

export function load(file) {
  return { name: path.basename(file, ".cnf"), file, text: fs.readFileSync(file, "utf8") };
}

/** Seeded random 3-SAT. With two clauses to a variable it is satisfiable, and easy. */
export function threeSat(clauses, seed, variables = Math.ceil(clauses / 2)) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const literal = () => (1 + below(variables)) * (below(2) ? 1 : -1);
  const lines = Array.from({ length: clauses }, () => `${literal()} ${literal()} ${literal()} 0\n`);
  return save(`random-${clauses}-${seed}.cnf`, `p cnf ${variables} ${clauses}\n${lines.join("")}`);
}

/**
 * For each size, as many formulas as have the clauses of the largest. One small formula, run
 * again and again, would be learnt by the processor's branch predictor.
 */
function batches(sizes) {
  return sizes.map((clauses) => {
    const formulas = Array.from({ length: sizes.at(-1) / clauses }, (_, seed) => threeSat(clauses, seed + 1));
    return { clauses, formulas };
  });
}

/** The inputs of a full run, given the folder of public files. */
export function fullInputs(folder) {
  const files = () => fs.readdirSync(folder).filter((name) => name.endsWith(".cnf"));
  return {
    rounds: 5,
    frames: 40,
    batches: batches([1_000, 10_000, 100_000]),
    hard: () => load(path.join(folder, "uf250-01.cnf")),
    huge: () => load(path.join(folder, "bw_large.b.cnf")),
    all: () => files().map((name) => load(path.join(folder, name))),
  };
}

/** Small stand-ins, which only show that the benchmark works. */
export function smokeInputs() {
  return {
    rounds: 1,
    frames: 4,
    batches: batches([100, 1_000]),
    hard: () => threeSat(90, 1),
    huge: () => threeSat(500, 1),
    all: () => [threeSat(90, 1), threeSat(200, 1, 20)],
  };
}
