/**
 * The browser's storage. A record is on the shelf of its tab, or on the one that all tabs share, or on both.
 * Apps under different paths of one host share those shelves, so each has its own prefix.
 */

import { outbox } from "./outbox.js";

/** @typedef {"localStorage" | "sessionStorage"} Shelf */

/** @type {Shelf[]} */
const SHELVES = ["localStorage", "sessionStorage"];
const AT_THE_ROOT = "mdst-";
const CLAIMED = "mdst@/"; // set once the records of AT_THE_ROOT are known to be the root's

/** An exported page has no home, and counts as the root. */
export const prefix = () => (outbox.home.length > 1 ? `mdst@${outbox.home} ` : AT_THE_ROOT);

/** @param {Shelf} shelf @param {string} name */
export function readRecord(shelf, name) {
  try {
    claimRecords();
    return window[shelf].getItem(prefix() + name);
  } catch {
    return null;
  }
}

/** Returns what went wrong, if anything. @param {Shelf} shelf @param {string} name @param {string | null} text */
export function writeRecord(shelf, name, text) {
  try {
    if (text === null) window[shelf].removeItem(prefix() + name);
    else window[shelf].setItem(prefix() + name, text);
    claimRecords();
    return null;
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
  }
}

/** Records without a path may be from before there were paths. The first app to meet them takes them. */
function claimRecords() {
  const unclaimed = localStorage.getItem(CLAIMED) === null && keysOf("localStorage", AT_THE_ROOT).length;
  if (!unclaimed || !outbox.home) return;
  try {
    if (prefix() === AT_THE_ROOT) return localStorage.setItem(CLAIMED, "");
    if (keysOf("localStorage", prefix()).length) return;
    for (const shelf of SHELVES) {
      for (const key of keysOf(shelf, AT_THE_ROOT)) {
        window[shelf].setItem(prefix() + key.slice(AT_THE_ROOT.length), window[shelf].getItem(key) ?? "");
        window[shelf].removeItem(key);
      }
    }
  } catch {
    // A full shelf must still be read.
  }
}

/** @param {Shelf} shelf @param {string} start */
const keysOf = (shelf, start) => Object.keys(window[shelf]).filter((key) => key.startsWith(start));

/** Tells the server whether to wait for records before it shows anything. @param {boolean} any */
export function announceRecords(any) {
  try {
    const path = outbox.home.replace(/(.)\/$/, "$1");
    document.cookie = `mdst-kept=1; path=${path}; SameSite=Lax; max-age=${any ? 400 * 24 * 3600 : 0}`;
  } catch {
    // The records then arrive just after the first screen.
  }
}

export function forgetRecords() {
  announceRecords(false);
  for (const shelf of SHELVES) {
    try {
      for (const key of keysOf(shelf, prefix())) window[shelf].removeItem(key);
      if (prefix() === AT_THE_ROOT) window[shelf].removeItem(CLAIMED);
    } catch {
      // A blocked shelf holds nothing.
    }
  }
}
