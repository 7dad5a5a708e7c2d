// Finds an order of a wasm file's functions in which like ones are neighbours. Gzip looks back
// only 32 KB for repeats, so this makes the download about 2% smaller.

const CODE_SECTION = 10;
/** Two functions are alike if they share runs of this many bytes. */
const RUN = 6;
/** A function's pull on the next choice fades over this many bytes. */
const FADE = 4000;

/** The bytes of each function. @param {Buffer} wasm */
function bodies(wasm) {
  let at = 8;
  const number = () => {
    for (let value = 0, shift = 0; ; shift += 7) {
      value |= (wasm[at] & 127) << shift;
      if (wasm[at++] < 128) return value;
    }
  };
  const sized = () => {
    const length = number();
    return wasm.toString("latin1", at, (at += length));
  };
  while (wasm[at++] !== CODE_SECTION) sized();
  number();
  return Array.from({ length: number() }, sized);
}

/** The functions' indices, each followed by the one most like those just before it. @param {string[]} all */
function chain(all) {
  const runs = all.map((body) => new Set(Array.from(body.slice(RUN - 1), (_, at) => body.slice(at, at + RUN))));
  /** @type {Map<string, number[]>} */
  const holders = new Map();
  runs.forEach((own, index) => own.forEach((run) => holders.get(run)?.push(index) ?? holders.set(run, [index])));

  const pull = new Float64Array(all.length);
  const likeness = (/** @type {number} */ index) => pull[index] / (runs[index].size + RUN);
  const left = new Set(all.keys());
  return all.map(() => {
    const next = [...left].reduce((best, index) => (likeness(index) > likeness(best) ? index : best));
    left.delete(next);
    const fading = Math.exp(-all[next].length / FADE);
    for (const index of left) pull[index] *= fading;
    for (const run of runs[next]) {
      const sharing = holders.get(run) ?? [];
      for (const index of sharing) pull[index] += 1 / sharing.length;
    }
    return next;
  });
}

/** A number as wasm writes it. @param {number} value @returns {number[]} */
const leb = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...leb(value >>> 7)]);
const sized = (/** @type {number[] | Buffer} */ bytes) => [...leb(bytes.length), ...bytes];

/**
 * The wasm with each function named by its place in that order, for wasm-opt to sort by.
 * @param {Buffer<ArrayBuffer>} wasm It has no names yet.
 */
export function nameByLikeness(wasm) {
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).filter(({ kind }) => kind === "function");
  /** @type {number[][]} */
  const names = [];
  chain(bodies(wasm)).forEach((index, place) => {
    names[index] = [...leb(imported.length + index), ...sized(Buffer.from(`f${1e6 + place}`))];
  });
  const functionNames = [1, ...sized([...leb(names.length), ...names.flat()])];
  return Buffer.concat([wasm, Buffer.from([0, ...sized([...sized(Buffer.from("name")), ...functionNames])])]);
}
