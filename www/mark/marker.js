// Gives jobs to the worker that sets and marks homework.

/** @typedef {typeof import("./worker.js").JOBS} Jobs */

/** @type {Worker | undefined} */
let worker;

/**
 * @template {keyof Jobs} Name
 * @param {Name} name
 * @param {Parameters<Jobs[Name]>} args
 * @returns {Promise<Awaited<ReturnType<Jobs[Name]>>>}
 */
export function askMarker(name, ...args) {
  const asked = (worker ??= new Worker("marker.js"));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve, reject) => {
    const stopped = () => {
      worker = undefined;
      reject(new Error("The marker could not run: marker.js is missing or blocked, or it ran out of memory."));
    };
    asked.addEventListener("error", stopped, { once: true });
    port1.onmessage = ({ data }) => {
      asked.removeEventListener("error", stopped);
      port1.close();
      if ("fault" in data) reject(new Error(data.fault));
      else resolve(data.result);
    };
    asked.postMessage({ name, args }, [port2]);
  });
}
