// Files that are picked or dropped, and long pastes.

/** A browser inserts a paste line by line, which for more than this stalls the page. */
const LONG_PASTE = 8000;

/** Moves are for the board that comes with them, so they open last. @param {File} file */
const isMoves = (file) => Number(file.name.includes(".moves"));

export class Files {
  #mount;

  /**
   * @param {import("./mount.js").Mount} mount
   * @param {AbortSignal} signal Ends the listening.
   */
  constructor(mount, signal) {
    this.#mount = mount;
    const frame = mount.find("frame");
    const picker = /** @type {HTMLInputElement} */ (mount.find("file"));
    const picked = () => this.#openAll(picker.files).then(() => (picker.value = ""));
    picker.addEventListener("change", picked, { signal });
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      frame.addEventListener(type, (event) => this.#drag(event), { signal });
    }
    mount.find("text").addEventListener("paste", (event) => this.#paste(event), { signal });
  }

  /** Opens a file with a formula, a board or moves. @param {File} file */
  async open(file) {
    try {
      const bytes = await file.slice(0, this.#mount.viewer.byte_limit(file.name) + 1).arrayBuffer();
      await this.#mount.announce(file.size);
      this.#mount.act((viewer) => viewer.open(file.name, new Uint8Array(bytes)));
    } catch (error) {
      this.#mount.act((viewer) => viewer.complain(`Cannot read the file ${file.name}: ${error}`));
    }
  }

  /** @param {FileList | null | undefined} files */
  async #openAll(files) {
    for (const file of [...(files ?? [])].sort((a, b) => isMoves(a) - isMoves(b))) await this.open(file);
  }

  /** @param {DragEvent} event */
  #drag(event) {
    if (this.#mount.find("editor").hidden || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.#mount.find("frame").classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") this.#openAll(event.dataTransfer.files);
  }

  /** @param {ClipboardEvent} event */
  async #paste(event) {
    const box = /** @type {HTMLTextAreaElement} */ (this.#mount.find("text"));
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (!box.readOnly && pasted.length <= LONG_PASTE) return;
    event.preventDefault();
    // A box that is read-only shows just the start of its text, so a paste replaces all of that.
    const rest = box.readOnly ? "" : box.value;
    const text = rest.slice(0, box.selectionStart) + pasted + rest.slice(box.selectionEnd);
    if (this.#mount.viewer.is_too_long_to_edit(text.length)) {
      await this.#mount.announce(text.length);
    } else {
      // The box lays the text out in one task, and it is read in another.
      box.value = text;
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (box.value !== text.replaceAll(/\r\n?/g, "\n")) return;
    }
    this.#mount.act((viewer) => viewer.replace_text(text));
  }
}
