/** A chapter's place on the map of the lemmas: a line and a thumbnail, which opens the whole map. */

import { element } from "../dom.js";
import { prose, proseButton } from "./prose.js";

export class LemmaMap {
  #dialog = element("dialog", { class: "mdst-glossary mdst-map", "aria-label": "The map of the lemmas" });

  /** Any box of a map within `frame` opens its chapter. @param {HTMLElement} frame @param {(key: string) => void} open */
  constructor(frame, open) {
    frame.append(this.#dialog);
    /** @param {Event} event */
    const follow = ({ target }) => {
      const key = /** @type {Element} */ (target).closest("[data-opens]")?.getAttribute("data-opens");
      if (!key) return;
      this.#dialog.close();
      open(key);
    };
    frame.addEventListener("click", follow);
    frame.addEventListener("keydown", (event) => event.key === "Enter" && follow(event));
  }

  /** @param {{route: string, picture: string}} place */
  heading({ route, picture }) {
    const show = () => {
      const close = proseButton("Close", () => this.#dialog.close());
      this.#dialog.replaceChildren(close, prose("p", route), prose("div", picture, { class: "mdst-drawing" }));
      this.#dialog.showModal();
    };
    const label = "Show the map of the lemmas";
    const thumbnail = proseButton("", show, { class: "mdst-thumbnail", "aria-label": label, title: label });
    thumbnail.append(prose("span", picture, { class: "mdst-drawing", inert: "" }));
    return [thumbnail, prose("small", route)];
  }
}
