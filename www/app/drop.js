// Opens files that are dropped anywhere on a page. The browser would leave the page to show them.

/** @param {import("lasertank/element").LaserTankElement} viewer */
export function openDroppedFiles(viewer) {
  /** An editable viewer has already taken the files that are over it. @param {DragEvent} event */
  const isForPage = (event) => !event.defaultPrevented && event.dataTransfer?.types.includes("Files");
  addEventListener("dragover", (event) => isForPage(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!isForPage(event)) return;
    event.preventDefault();
    // An open dialog would hide the new board, and still describe the old one.
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    // If the viewer cannot start, it says why.
    viewer.open([...(event.dataTransfer?.files ?? [])]).catch(() => {});
  });
}
