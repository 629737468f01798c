/** Reads the narration's markup (see mdst/trace/wording.py). Names go in afterwards, so they are never markup. */

import { element } from "../dom.js";

const MARKUP = /⟦(\d+)⟧|(?<=[\p{L}\d])_(?:\(([^)]*)\)|([\p{L}\d]+))/gu;
const LONGEST_NAME = 24;

/** @param {string} name */
export function shortened(name, longest = LONGEST_NAME) {
  const letters = [...name];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join("")}…` : name;
}

/** @param {string} text @param {Record<number, string>} [names] @returns {(Node | string)[]} */
export function rendered(text, names = {}) {
  const parts = [];
  let done = 0;
  for (const found of text.matchAll(MARKUP)) {
    parts.push(text.slice(done, found.index));
    if (found[1]) {
      const name = names[Number(found[1])];
      parts.push(element("bdi", { class: "mdst-name", title: name }, shortened(name)));
    } else {
      parts.push(element("sub", {}, found[2] ?? found[3]));
    }
    done = found.index + found[0].length;
  }
  return [...parts, text.slice(done)];
}

/** For a canvas, which has no subscripts of its own. @param {string} text */
export const withSubscripts = (text) =>
  text.replace(/_(\d+)/g, (_, digits) => [...digits].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join(""));
