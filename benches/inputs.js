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

/**
 * Seeded random 3-SAT that holds when just the odd variables are true. With two clauses to a
 * variable it is easy to solve.
 */
export function threeSat(clauses, seed) {
  const variables = Math.ceil(clauses / 2);
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const literal = () => (1 + below(variables)) * (below(2) ? 1 : -1);
  const holds = (literal) => literal > 0 === (literal % 2 !== 0);
  const lines = [];
  while (lines.length < clauses) {
    const clause = [literal(), literal(), literal()];
    if (clause.some(holds)) lines.push(`${clause.join(" ")} 0\n`);
  }
  return save(`random-${clauses}-${seed}.cnf`, `p cnf ${variables} ${clauses}\n${lines.join("")}`);
}

/** Several formulas of each small size: the processor would learn the branches of a single one. */
function batches(sizes) {
  return sizes.map((clauses) => {
    const formulas = Array.from({ length: Math.ceil(sizes.at(-2) / clauses) }, (_, seed) =>
      threeSat(clauses, seed + 1),
    );
    return { clauses, formulas };
  });
}

/** The inputs of a full run, given the folder of public files. */
export function fullInputs(folder) {
  const files = () => fs.readdirSync(folder).filter((name) => name.endsWith(".cnf"));
  return {
    rounds: 5,
    frames: 40,
    largest: { literals: 500_000, bytes: 32_000_000, side: 16_000 },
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
    largest: { literals: 160, bytes: 10_000, side: 100 },
    batches: batches([100, 1_000]),
    hard: () => threeSat(90, 1),
    huge: () => threeSat(500, 1),
    all: () => [threeSat(90, 1), save("unsatisfiable.cnf", "p cnf 2 3\n1 2 0\n-1 0\n-2 0\n")],
  };
}
