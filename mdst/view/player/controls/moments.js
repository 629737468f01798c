/** The run's marked moments by name, one click each. */

import { button, element, refill } from "../dom.js";

export class Moments {
  element = element("div", { class: "mdst-moments", role: "group", "aria-label": "Moments" });

  /** @param {(step: number) => void} go */
  constructor(go) {
    this.go = go;
  }

  /** @param {import("../state/cursor.js").Cursor} cursor */
  show({ replay, step }) {
    const { moments } = replay;
    this.element.hidden = !moments.length;
    refill(this.element, replay, () =>
      moments.map(([name, at], i) => {
        const made = button(name, name, () => this.go(at));
        made.dataset.pin = String(i + 1);
        return made;
      }),
    );
    moments.forEach(([, at], i) => this.element.children[i].setAttribute("aria-pressed", String(at === step)));
  }
}
