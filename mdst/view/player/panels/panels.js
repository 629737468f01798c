/** The panels of text: live values, narration and pseudocode. */

import { element, formatted, refill } from "../dom.js";
import { Definitions, playerAround } from "./definitions.js";
import { rendered } from "./markup.js";

/** @import {Cursor} from "../state/cursor.js" */

export class Panels {
  values = element("dl", { class: "mdst-values" });
  narration = element("div", { class: "mdst-narration", "aria-live": "polite", "aria-atomic": "true" });
  code = element("div", { class: "mdst-code" });
  #definitions = new Definitions(this.narration);

  /** @param {Cursor} cursor */
  show(cursor) {
    const { frame, replay } = cursor;
    // The lesson's frames are a selection, whose first need not be where Δ started.
    const first = replay.lesson ? frame.delta : replay.frames[0].delta;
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
      ["h", equals(frame.h), "last layer"],
      ["d_k", equals(frame.dk), "degree sum of S_k"],
    ].filter(([symbol, value]) => value && (frame.values?.includes(symbol) ?? true));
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
    // The keys must go on working when the word that has the focus goes.
    if (this.narration.contains(document.activeElement)) playerAround(this.narration)?.focus({ preventScroll: true });
    this.narration.replaceChildren(
      element("strong", {}, ...rendered(frame.title, replay.names)),
      element("p", {}, ...this.#definitions.linked(frame.text, replay.names, replay.definitions ?? [])),
      this.#definitions.element,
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
