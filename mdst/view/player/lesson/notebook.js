/** What the reader has done, kept in the browser. docs/saved.md describes the format. */

import { readRecord, writeRecord } from "../hosts/shelves.js";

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
    if (writeRecord("localStorage", "lesson", JSON.stringify(this.notes)))
      this.trouble = "This browser's storage is full or blocked, so your answers last only until you leave.";
  }

  #read() {
    try {
      const stored = JSON.parse(readRecord("localStorage", "lesson") ?? "null");
      if (stored?.version > NOTEBOOK_VERSION) {
        this.trouble = "Your answers here were kept by a newer mdst. They are left alone, and new ones are not kept.";
      } else if (stored && !this.trouble) {
        const { chapter, solved, answers } = stored;
        this.notes = { ...this.notes, chapter: String(chapter), solved: { ...solved }, answers: { ...answers } };
      }
    } catch {
      // The first write replaces what cannot be read.
    }
  }
}
