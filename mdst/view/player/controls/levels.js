/** The switch between the story and every step. The viewer's own choice is remembered; a link's is not. */

import { button, element } from "../dom.js";
import { readRecord, writeRecord } from "../hosts/shelves.js";

const EVERY_STEP = "steps";

export const prefersEveryStep = () => readRecord("localStorage", "level") === EVERY_STEP;

export class Levels {
  /** @param {(story: boolean) => void} chosen */
  constructor(chosen) {
    const choices = ["Story", "Every step"].map((caption, level) =>
      button(caption, caption, () => {
        writeRecord("localStorage", "level", level ? EVERY_STEP : null);
        chosen(!level);
      }),
    );
    this.element = element("div", { class: "mdst-levels", role: "group", "aria-label": "Level" }, ...choices);
  }

  /** @param {boolean} offered Whether this replay has a story. @param {boolean} story */
  show(offered, story) {
    this.element.hidden = !offered;
    [...this.element.children].forEach((choice, level) =>
      choice.setAttribute("aria-pressed", String(story === !level)),
    );
  }
}
