/** Elements that hold the lesson's own HTML. */

import { element } from "../dom.js";

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} html @param {Record<string, string>} [attributes]
 */
export function prose(tag, html, attributes = {}) {
  const made = element(tag, attributes);
  // eslint-disable-next-line no-restricted-properties -- written by markup.py, which escapes all text
  made.innerHTML = html;
  return made;
}

/** @param {string} html @param {() => void} action @param {Record<string, string>} [attributes] */
export function proseButton(html, action, attributes = {}) {
  const made = prose("button", html, { type: "button", ...attributes });
  made.addEventListener("click", action);
  return made;
}
