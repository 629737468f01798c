/** A chapter's task. It looks up the response that Python worked out for each click or position of the sliders. */

import { element } from "../dom.js";
import { prose } from "./prose.js";

/** @import {ClickTask, Response, SliderTask} from "./types.js" */

export class TaskBox {
  #verdict = element("p", { class: "mdst-verdict", role: "status" });
  #again = element("button", { type: "button" }, "Back to the task");
  element = element("section", { class: "mdst-task", "aria-label": "Try it" });

  /**
   * @param {ClickTask | SliderTask} task @param {import("./figure.js").LessonFigure} figure
   * @param {boolean} solvedBefore @param {() => void} solved
   */
  constructor(task, figure, solvedBefore, solved) {
    this.figure = figure;
    this.solved = solved;
    this.element.append(prose("p", `<b>Try it.</b> ${task.prompt}`));
    if ("sliders" in task) this.#offerSliders(task);
    else this.#awaitClicks(task);
    this.element.append(this.#verdict);
    if (solvedBefore) this.#say("right", "You have solved this one.");
  }

  /** The reader has gone on to the explanation, so the figure is no longer the task's. */
  leave() {
    this.figure.onClick = () => {};
    this.#again.hidden = false;
  }

  /** @param {ClickTask} task */
  #awaitClicks({ start, clicks, responses }) {
    const begin = () => {
      let open = clicks;
      this.figure.show(start);
      this.#say("", "");
      this.#again.hidden = true;
      this.figure.onClick = (click) => {
        const response = responses[open[click]];
        if (!response)
          return this.#say("", click.includes("-") ? "Click a vertex, not an edge." : "Click an edge, not a vertex.");
        const onTheWay = Object.keys(response.then).length > 0;
        if (onTheWay) open = response.then;
        this.#again.hidden = false;
        this.#respond(
          response,
          onTheWay ? "" : "wrong",
          onTheWay ? "Good. Go on." : "Not yet: the figure shows why. Try another.",
        );
      };
    };
    this.#again.addEventListener("click", begin);
    this.element.append(this.#again);
    begin();
  }

  /** @param {SliderTask} task */
  #offerSliders({ sliders, responses, asBars }) {
    const rows = sliders.map(([label, values, start]) => {
      const input = element("input", { type: "range", min: "0", max: String(values.length - 1), value: String(start) });
      const output = element("output");
      return { input, output, values, row: element("label", {}, prose("span", label), input, output) };
    });
    /** @param {boolean} tried */
    const update = (tried) => {
      let index = 0;
      for (const { input, output, values } of rows) {
        index = index * values.length + input.valueAsNumber;
        output.replaceChildren(prose("span", values[input.valueAsNumber]));
        input.setAttribute("aria-valuetext", output.textContent ?? "");
        input.style.setProperty("--share", String(input.valueAsNumber / Math.max(1, values.length - 1)));
      }
      if (tried) this.#respond(responses[index], "wrong", "Not yet: the figure shows why. Keep going.");
      else this.figure.show(responses[index].place);
    };
    const all = element("div", { class: asBars ? "mdst-drag-bars" : "mdst-sliders" }, ...rows.map(({ row }) => row));
    all.addEventListener("input", () => update(true));
    this.element.append(all);
    this.leave();
    update(false);
  }

  /** @param {Response} response @param {string} tone @param {string} otherwise What to say unless it is right. */
  #respond({ place, right }, tone, otherwise) {
    this.figure.show(place);
    this.#say(right ? "right" : tone, right ? "Right." : otherwise);
    if (right) this.solved();
  }

  /** @param {string} tone @param {string} words */
  #say(tone, words) {
    this.element.dataset.verdict = tone;
    this.#verdict.textContent = words;
  }
}
