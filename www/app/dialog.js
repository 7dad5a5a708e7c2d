// A dialog whose buttons each do one thing, and say how it went.

/** The button that opens each dialog. @type {WeakMap<Element, HTMLElement>} */
const openers = new WeakMap();

/**
 * The button itself, or if it is in a closed menu or dialog, the button that opens that.
 * @param {HTMLElement} button
 * @returns {HTMLElement}
 */
function visibleOpener(button) {
  const holder = button.getClientRects().length ? null : button.closest("dialog, [popover]");
  const outer = holder && (openers.get(holder) ?? document.querySelector(`[popovertarget="${holder.id}"]`));
  return outer instanceof HTMLElement ? visibleOpener(outer) : button;
}

/**
 * Makes `opener` open a dialog. A button with `data-action` runs that one of `actions`, which
 * returns a sentence to show or throws one.
 * @param {HTMLElement} opener
 * @param {string} body The markup of the dialog; its first h2 is its name.
 * @param {Record<string, (dialog: HTMLDialogElement) => string | Promise<string>>} actions
 */
export function mountDialog(opener, body, actions) {
  const dialog = document.createElement("dialog");
  dialog.innerHTML = `${body}<p class="outcome" aria-live="polite"></p>`;
  dialog.setAttribute("aria-label", dialog.querySelector("h2")?.textContent ?? "");
  const outcome = /** @type {HTMLElement} */ (dialog.lastElementChild);
  dialog.addEventListener("click", async ({ target, clientX, clientY }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    const outside = clientX < left || clientX > right || clientY < top || clientY > bottom;
    const name = target instanceof HTMLElement ? target.dataset.action : undefined;
    if (name === "close" || (target === dialog && outside)) return dialog.close();
    if (!name) return;
    try {
      outcome.textContent = await actions[name](dialog);
      outcome.classList.remove("failed");
    } catch (error) {
      outcome.textContent = /** @type {Error} */ (error).message;
      outcome.classList.add("failed");
    }
  });
  opener.addEventListener("click", () => {
    outcome.textContent = "";
    for (const box of dialog.querySelectorAll("textarea")) box.hidden = true;
    dialog.showModal();
  });
  dialog.addEventListener("close", () => {
    const { activeElement, body } = document;
    const isFocusLost = activeElement === body || !activeElement?.getClientRects().length;
    if (isFocusLost) visibleOpener(opener).focus();
  });
  openers.set(dialog, opener);
  document.body.append(dialog);
  return dialog;
}
