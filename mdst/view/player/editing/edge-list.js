/** The box in which edges are typed. Python reads the text (mdst/teaching/editor/edge_list.py) and writes it back. */

import { element } from "../dom.js";

const TYPING_PAUSE = 600; // milliseconds
const LONGEST_LIST = 100_000; // characters; more than any list that the editor can hold

export class EdgeList {
  #box = element("textarea", {
    id: "mdst-edge-list",
    placeholder: "A B\nB C *\nC A",
    spellcheck: "false",
    autocapitalize: "off",
    autocorrect: "off",
    wrap: "off",
    "aria-describedby": "mdst-list-hint mdst-list-problem",
  });
  #problem = element("div", { id: "mdst-list-problem", "aria-live": "polite" });
  element = element(
    "div",
    { class: "mdst-edge-list" },
    element(
      "div",
      {},
      element("label", { for: this.#box.id }, "Edge list"),
      element("span", { id: "mdst-list-hint" }, " One edge a line; * marks a tree edge."),
    ),
    this.#box,
    this.#problem,
  );
  #timer = 0;
  #unsent = false;

  /** @param {(text: string) => void} send */
  constructor(send) {
    this.send = send;
    this.#box.addEventListener("input", () => {
      this.#unsent = true;
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.flush(), TYPING_PAUSE);
    });
    this.#box.addEventListener("blur", () => this.flush());
  }

  /** A touch elsewhere does not always take the focus by itself. @param {EventTarget | null} target */
  leaveFor(target) {
    if (target !== this.#box) this.#box.blur();
  }

  /** Send what has been typed, so that it comes before whatever the user does next. */
  flush() {
    clearTimeout(this.#timer);
    if (!this.#unsent) return;
    if (this.#box.value.length > LONGEST_LIST)
      return this.#complain("This list is too long to edit. Open it as a file on the Watch page.");
    this.#unsent = false;
    this.send(this.#box.value);
  }

  /** @param {import("../types.js").Editing} editing */
  show({ list, problem }) {
    if (this.#unsent) return;
    if (this.#box.value !== list) this.#box.value = list;
    this.#complain(problem);
    const line = Number(/^Line (\d+)/.exec(problem)?.[1] ?? (problem ? Infinity : 0));
    if (!line || document.activeElement === this.#box) return;
    const lines = list.split("\n").length;
    this.#box.scrollTop = (this.#box.scrollHeight * (Math.min(line, lines) - 2)) / lines;
  }

  /** @param {string} problem */
  #complain(problem) {
    if (this.#problem.textContent !== problem) this.#problem.textContent = problem;
    this.#box.setAttribute("aria-invalid", String(Boolean(problem)));
  }
}
