/** The panels of text: live values, narration and pseudocode. */

import { element, formatted, refill } from "../dom.js";
import { rendered } from "./markup.js";

/** @import {Cursor} from "../state/cursor.js" */

export class Panels {
  values = element("dl", { class: "mdst-values" });
  narration = element("div", { class: "mdst-narration", "aria-live": "polite", "aria-atomic": "true" });
  code = element("div", { class: "mdst-code" });

  /** @param {Cursor} cursor @param {string} passing What to say instead, where Play only passes this step. */
  show(cursor, passing) {
    const { frame, replay } = cursor;
    const first = replay.frames[0].delta;
    /** @param {number | null} value */
    const equals = (value) => (value === null ? "" : `= ${formatted(value)}`);
    const values = [
      [
        "Δ",
        first === frame.delta ? equals(first) : `${formatted(first)} → ${formatted(frame.delta)}`,
        "largest degree",
      ],
      ["Δ*", `≥ ${formatted(frame.bound)}`, "proved lower bound"],
      ["k", equals(frame.k), "aim: all below k"],
      ["h", passing ? "" : equals(frame.h), "last layer"],
      ["d_k", passing ? "" : equals(frame.dk), "degree sum of S_k"],
    ].filter(([, value]) => value);
    refill(this.values, values.join(), () =>
      values.map(([symbol, value, meaning]) =>
        element(
          "div",
          { "data-symbol": symbol },
          element("dt", {}, ...rendered(meaning)),
          element("dd", {}, ...rendered(`${symbol} ${value}`)),
        ),
      ),
    );
    this.narration.replaceChildren(
      element("strong", {}, ...rendered(passing ? "Fast forward" : frame.title, replay.names)),
      element("p", {}, ...rendered(passing || frame.text, replay.names)),
    );
    if (frame.working.length) refill(this.code, frame, () => working(frame.working));
    else this.#showLine(cursor);
  }

  /** @param {Cursor} cursor */
  #showLine({ frame, replay }) {
    const [name, current] = frame.line.split(".");
    const procedure = replay.pseudocode[name];
    refill(this.code, name, () => (procedure ? listing(procedure) : []));
    this.code.querySelector("[aria-current]")?.removeAttribute("aria-current");
    this.code.querySelector(`[data-line="${current}"]`)?.setAttribute("aria-current", "step");
  }
}

/** @param {string[]} lines */
function working(lines) {
  const items = lines.map((line) => element("li", {}, ...rendered(line)));
  return [element("strong", {}, "The proof"), element("ol", { class: "mdst-working" }, ...items)];
}

/** @param {{title: string, lines: Record<string, string>}} procedure */
function listing({ title, lines }) {
  const items = Object.entries(lines).map(([key, line]) => element("li", { "data-line": key }, ...rendered(line)));
  return [element("strong", {}, ...rendered(title)), element("ol", {}, ...items)];
}
