/** Makes the paper's words in the narration buttons, which open the lesson's definition below it. */

import { element } from "../dom.js";
import { rendered } from "./markup.js";

/** @typedef {{term: string, meaning: string, pattern: string}} Definition See mdst/view/definitions.py. */

export class Definitions {
  /** It stays open from step to step, so that Play does not take it away in mid-sentence. */
  element = element("div", { class: "mdst-definition", role: "note", hidden: "" });
  #open = "";

  /** @param {HTMLElement} narration */
  constructor(narration) {
    this.narration = narration;
    narration.addEventListener("keydown", ({ key }) => key === "Escape" && this.#show());
  }

  /**
   * Like `rendered`, with a button for the first use of each word.
   * @param {string} text @param {Record<number, string>} names @param {Definition[]} definitions
   */
  linked(text, names, definitions) {
    const uses = definitions
      .map((definition) => ({ definition, found: new RegExp(definition.pattern).exec(text) }))
      .flatMap(({ definition, found }) => (found ? [{ definition, start: found.index, word: found[0] }] : []))
      .sort((a, b) => a.start - b.start);
    const parts = [];
    let done = 0;
    for (const { definition, start, word } of uses) {
      if (start < done) continue;
      // A line may break after any button, so the punctuation that follows is tied to it.
      const stop = text.slice(start + word.length).match(/^[,.:;)]*/)?.[0] ?? "";
      const tied = element("span", { class: "mdst-tied" }, this.#button(word, definition), stop);
      parts.push(...rendered(text.slice(done, start), names), tied);
      done = start + word.length + stop.length;
    }
    return [...parts, ...rendered(text.slice(done), names)];
  }

  /** @param {string} word @param {Definition} definition */
  #button(word, definition) {
    const { term } = definition;
    const attributes = { type: "button", class: "mdst-term", "data-term": term };
    const button = element(
      "button",
      { ...attributes, "aria-expanded": String(term === this.#open) },
      ...rendered(word),
    );
    button.addEventListener("click", () => this.#show(term === this.#open ? undefined : definition));
    return button;
  }

  /** @param {Definition} [definition] Without one, it closes. */
  #show(definition) {
    const before = this.#open;
    const hadFocus = this.element.contains(document.activeElement);
    this.#open = definition?.term ?? "";
    this.element.hidden = !definition;
    const buttons = [...this.narration.querySelectorAll("button")].filter(({ dataset }) => dataset.term);
    for (const button of buttons) button.setAttribute("aria-expanded", String(button.dataset.term === this.#open));
    if (!definition) {
      if (hadFocus) (buttons.find(({ dataset }) => dataset.term === before) ?? playerAround(this.narration))?.focus();
      return;
    }
    const close = element("button", { type: "button", "aria-label": "Close the definition" }, "×");
    close.addEventListener("click", () => this.#show());
    const term = element("b", {}, ...rendered(definition.term));
    this.element.replaceChildren(element("span", {}, term, ": ", ...rendered(definition.meaning)), close);
  }
}

/** @param {HTMLElement} part */
export const playerAround = (part) => /** @type {HTMLElement | null} */ (part.closest(".mdst-player"));
