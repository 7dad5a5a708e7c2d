// A gadget is played on a harness, and that is what links and saved pages hold. Its drawing and
// its switches travel in the harness's comments, so that the workbench can take them up again.

const DRAWN = "; drawn: ";
const ON = "; on: ";

/** @param {string} harness @param {string} drawing @param {boolean[]} on */
export function pack(harness, drawing, on) {
  const lines = drawing.split(/\r\n?|\n/).map((line) => DRAWN + line);
  return `${harness}${ON}${on.map(Number).join("")}\n${lines.join("\n")}`;
}

/** Any other board is its own drawing. @param {string} text */
export function unpack(text) {
  const lines = text.includes(DRAWN) ? text.split(/\r\n?|\n/) : [];
  const after = (/** @type {string} */ start) =>
    lines.filter((it) => it.startsWith(start)).map((it) => it.slice(start.length));
  return { drawing: after(DRAWN).join("\n") || text, on: [...after(ON).join("")].map((digit) => digit === "1") };
}
