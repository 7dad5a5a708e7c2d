// Times the element's frames from inside its page.

/**
 * Runs in the page before its own scripts, and leaves `window.stopwatch` there. A frame's time is
 * that of the input before it, of the element's own callback, of layout, and of rasterizing.
 */
export function installStopwatch() {
  const request = window.requestAnimationFrame.bind(window);
  const element = () => document.querySelector("laser-tank");
  const canvas = () => element().shadowRoot.getElementById("canvas");
  let [times, input, began] = [[], 0, 0];

  window.requestAnimationFrame = (callback) =>
    request((now) => {
      const start = performance.now();
      callback(now);
      element().getBoundingClientRect();
      // A canvas only records what is drawn, until its pixels are asked for.
      canvas().getContext("2d").getImageData(0, 0, 1, 1);
      times.push(performance.now() - start + input);
      input = 0;
    });
  for (const type of ["pointermove", "wheel"]) {
    addEventListener(type, () => (began = performance.now()), { capture: true, passive: true });
    addEventListener(type, () => (input += performance.now() - began), { passive: true });
  }

  const nextFrame = () => new Promise((resolve) => request(() => setTimeout(resolve)));

  window.stopwatch = {
    /** Waits until nothing moves, and returns the frames since the last call. */
    async rest() {
      for (let seen = -1; seen < times.length; await nextFrame()) seen = times.length;
      return times.splice(0);
    },

    /** Plays on from a step for so many frames. */
    async play(step, frames) {
      element().seek(step);
      element().play();
      times = [];
      while (times.length < frames && element().progress.playing) await nextFrame();
      // A jump also ends the step that is under way.
      element().seek(step);
      return times.splice(0);
    },

    /** The time of a jump with the frame that shows it, and of the frames that follow. */
    async jump(step) {
      await this.rest();
      const start = performance.now();
      element().seek(step);
      input = performance.now() - start;
      if (element().step !== step) throw new Error(`the jump to step ${step} went astray`);
      return this.rest();
    },

    /** Pixels to a cell. */
    scale() {
      const [a, b] = [element().pointOf(0, 0), element().pointOf(0, 1)];
      return Math.hypot(b.x - a.x, b.y - a.y);
    },
  };
}
