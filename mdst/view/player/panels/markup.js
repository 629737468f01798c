/** Reads the narration's markup (see mdst/trace/wording.py). Names go in afterwards, so they are never markup. */

import { element } from "../dom.js";

const MARKUP = /⟦(\d+)⟧|(?<=[\p{L}\d])_(?:\(([^)]*)\)|([\p{L}\d]+))/gu;
const JOINT = /⟦(\d+)⟧–(?=⟦(\d+)⟧)/g;
const COMPOUND = /[\s\-‐-―−]/;
const LONGEST_NAME = 24;

/** @param {string} name */
export function shortened(name, longest = LONGEST_NAME) {
  const letters = [...name];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join("")}…` : name;
}

/** A bare number is a degree, so a name that is a number wears quotes. @param {string} name */
export const isNumeral = (name) => /^[-+]?[\d.,]+$/.test(name);

/** @param {string} name */
export const nameOf = (name) =>
  element("bdi", { class: isNumeral(name) ? "mdst-name mdst-numeral" : "mdst-name", title: name }, shortened(name));

/** @param {string} markup @param {Record<number, string>} [names] @returns {(Node | string)[]} */
export function rendered(markup, names = {}) {
  // Names with parts of their own need more than a bare dash between them.
  const text = markup.replace(JOINT, (joint, u, v) => (COMPOUND.test(names[u] + names[v]) ? `⟦${u}⟧ – ` : joint));
  const parts = [];
  let done = 0;
  for (const found of text.matchAll(MARKUP)) {
    parts.push(text.slice(done, found.index));
    if (found[1]) {
      parts.push(nameOf(names[Number(found[1])]));
    } else {
      parts.push(element("sub", {}, found[2] ?? found[3]));
    }
    done = found.index + found[0].length;
  }
  return [...parts, text.slice(done)];
}

/** For a canvas, which has no subscripts of its own. @param {string} text */
export const withSubscripts = (text) =>
  text.replace(/_(\d+|k)/g, (_, index) =>
    [...index].map((sign) => "₀₁₂₃₄₅₆₇₈₉ₖ"["0123456789k".indexOf(sign)]).join(""),
  );
