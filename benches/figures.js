// Statistics, and the words and numbers of a row of the table.

export const least = (values) => values.reduce((a, b) => Math.min(a, b));
export const most = (values) => values.reduce((a, b) => Math.max(a, b));
export const sum = (values) => values.reduce((a, b) => a + b, 0);

export function percentile(values, rank) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1];
}

/**
 * Runs the `sides` in turn, round after round, so that a busy spell of the machine falls on all
 * alike. Returns the results of each side.
 */
export async function interleave(rounds, sides) {
  const results = sides.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) results[index].push(await side());
  }
  return results;
}

export const number = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
export const count = (value) => value.toLocaleString("en");
export const time = (ms) => (ms < 1000 ? `${number(ms)} ms` : `${number(ms / 1000)} s`);
export const size = (bytes) => (bytes < 1e6 ? `${number(bytes / 1e3)} KB` : `${number(bytes / 1e6)} MB`);

/** A row whose `value` should be at most `limit` times its `baseline`. */
export function atMost(limit, { what, value, against, baseline, unit = time }) {
  const ratio = value / baseline;
  const cells = [what, unit(value), `${against}: ${unit(baseline)}`, `${number(ratio)}×`];
  return { cells, goal: `at most ${limit}×`, met: ratio <= limit };
}

/** A row whose `value` should be no more than one part in `parts` of its `baseline`. */
export function onePartIn(parts, { what, value, against, baseline, unit = time }) {
  const ratio = baseline / value;
  const cells = [what, unit(value), `${against}: ${unit(baseline)}`, `1/${number(ratio)}`];
  return { cells, goal: `at most 1/${parts}`, met: ratio >= parts };
}
