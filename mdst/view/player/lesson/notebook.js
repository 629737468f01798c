/** What the reader has done, kept in the browser. docs/saved.md describes the format. */

const NOTEBOOK_KEY = "mdst-lesson";
const NOTEBOOK_VERSION = 1;

/** @typedef {{version: number, chapter: string, solved: Record<string, boolean>, answers: Record<string, string>}} Notes */

export class Notebook {
  /** @type {Notes} */
  notes = { version: NOTEBOOK_VERSION, chapter: "", solved: {}, answers: {} };
  /** Why nothing can be kept, if so. */
  trouble = "";

  constructor() {
    this.#read();
  }

  /** Reads again first, since another tab may have written. @param {(notes: Notes) => void} change */
  write(change) {
    this.#read();
    change(this.notes);
    if (this.trouble) return;
    try {
      localStorage.setItem(NOTEBOOK_KEY, JSON.stringify(this.notes));
    } catch {
      this.trouble = "This browser's storage is full or blocked, so your answers last only until you leave.";
    }
  }

  #read() {
    try {
      const stored = JSON.parse(localStorage.getItem(NOTEBOOK_KEY) ?? "null");
      if (stored?.version > NOTEBOOK_VERSION) {
        this.trouble = "Your answers here were kept by a newer mdst. They are left alone, and new ones are not kept.";
      } else if (stored && !this.trouble) {
        const { chapter, solved, answers } = stored;
        this.notes = { ...this.notes, chapter: String(chapter), solved: { ...solved }, answers: { ...answers } };
      }
    } catch {
      // Blocked storage is reported at the first write, which also replaces what cannot be read.
    }
  }
}
