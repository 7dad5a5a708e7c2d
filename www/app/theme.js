// The switch between the light and the dark theme, which starts as the system's.

import { openStorage } from "../store/storage.js";

/** Gives the page the theme that the user last chose, if they have chosen one. */
export function applyChosenTheme() {
  const chosen = openStorage().read("theme");
  if (chosen) document.documentElement.dataset.theme = chosen;
}

/** @param {HTMLElement} button */
export function mountTheme(button) {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
  const show = () => button.setAttribute("aria-pressed", String(isDark()));
  applyChosenTheme();
  button.addEventListener("click", () => {
    openStorage().write("theme", (root.dataset.theme = isDark() ? "light" : "dark"));
    show();
  });
  system.addEventListener("change", show);
  show();
}
