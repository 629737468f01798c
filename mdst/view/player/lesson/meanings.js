/** Shows the definition of a symbol or a lemma that is tapped in the lesson's text, formulas or captions. */

import { element } from "../dom.js";
import { prose, proseButton } from "./prose.js";

export class Meanings {
  #note = element("div", { class: "mdst-meaning", role: "status" });
  /** @type {HTMLElement | null} */
  #term = null;

  /** @param {HTMLElement} frame @param {[string, string][]} definitions */
  constructor(frame, definitions) {
    this.definitions = definitions;
    frame.append(this.#note);
    frame.addEventListener("click", (event) => this.#toggle(event));
    frame.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.close();
      if (event.key === "Enter" || event.key === " ") this.#toggle(event);
    });
  }

  close() {
    if (this.#note.contains(document.activeElement)) this.#term?.focus({ preventScroll: true });
    this.#term?.removeAttribute("aria-expanded");
    this.#term = null;
    this.#note.replaceChildren();
  }

  /** @param {Event} event */
  #toggle(event) {
    const [before, target] = [this.#term, /** @type {HTMLElement} */ (event.target)];
    const term = /** @type {HTMLElement | null} */ (target.closest(".mdst-defined"));
    if (!this.#note.contains(target)) this.close();
    if (!term) return;
    event.preventDefault();
    if (term === before) return;
    const [name, meaning] = this.definitions[Number(term.getAttribute("data-term"))];
    (this.#term = term).setAttribute("aria-expanded", "true");
    const close = proseButton("×", () => this.close(), { "aria-label": "Close the definition" });
    this.#note.append(prose("span", `<b>${name}</b>: ${meaning}`), close);
  }
}
