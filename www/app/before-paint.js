// What the app's page must know before it is first painted, which is long before the wasm loads.

import { openStorage } from "../store/storage.js";
import { applyChosenTheme } from "./theme.js";

const root = document.documentElement;
const isFramed = window !== top;
// A link or saved work will take the example's place, so the example must not be shown first.
const hasOtherWork = location.hash.length > 1 || (!isFramed && openStorage().read("state") !== null);

root.dataset.loading = hasOtherWork ? "other-work" : "example";
root.classList.toggle("framed", isFramed);
applyChosenTheme();
