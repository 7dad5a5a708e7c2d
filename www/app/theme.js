// The switch between the light and the dark theme, which starts as the system's.

import { openStorage } from "../store/storage.js";

/** @param {HTMLElement} button */
export function mountTheme(button) {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
  const show = () => button.setAttribute("aria-pressed", String(isDark()));
  const chosen = openStorage().read("theme");
  if (chosen) root.dataset.theme = chosen;
  button.addEventListener("click", () => {
    openStorage().write("theme", (root.dataset.theme = isDark() ? "light" : "dark"));
    show();
  });
  system.addEventListener("change", show);
  show();
}
