/** The browser's storage. A record is on the shelf of its tab, or on the one that all tabs share, or on both. */

/** @typedef {"localStorage" | "sessionStorage"} Shelf */

export const PREFIX = "mdst-";

/** @param {Shelf} shelf @param {string} name */
export function readRecord(shelf, name) {
  try {
    return window[shelf].getItem(PREFIX + name);
  } catch {
    return null;
  }
}

/** Returns what went wrong, if anything. @param {Shelf} shelf @param {string} name @param {string | null} text */
export function writeRecord(shelf, name, text) {
  try {
    if (text === null) window[shelf].removeItem(PREFIX + name);
    else window[shelf].setItem(PREFIX + name, text);
    return null;
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
  }
}

/** Tells the server whether to wait for records before it shows anything. @param {boolean} any */
export function announceRecords(any) {
  try {
    document.cookie = `${PREFIX}kept=1; path=/; SameSite=Lax; max-age=${any ? 400 * 24 * 3600 : 0}`;
  } catch {
    // The records then arrive just after the first screen.
  }
}

export function forgetRecords() {
  announceRecords(false);
  for (const shelf of /** @type {Shelf[]} */ (["localStorage", "sessionStorage"])) {
    try {
      for (const key of Object.keys(window[shelf])) if (key.startsWith(PREFIX)) window[shelf].removeItem(key);
    } catch {
      // A blocked shelf holds nothing.
    }
  }
}
