/** A chapter's task. It looks up the response that Python worked out for each click or position of the sliders. */

import { element } from "../dom.js";
import { prose, proseButton } from "./prose.js";
import { Sliders } from "./sliders.js";

/** @import {ClickTask, SliderTask} from "./types.js" */

/** Takes from the figure what a task has put there. @param {import("./figure.js").LessonFigure} figure */
export function release(figure) {
  figure.onClick = () => {};
  figure.element.querySelector(".mdst-drag-bars")?.remove();
}

export class TaskBox {
  #verdict = element("p", { class: "mdst-verdict", role: "status" });
  #again = element("button", { type: "button" }, "Back to the task");
  element = element("section", { class: "mdst-task", "aria-label": "Try it" });

  /**
   * @param {ClickTask | SliderTask} task @param {import("./figure.js").LessonFigure} figure
   * @param {boolean} solvedBefore @param {(right: boolean) => void} done Called after a right click, or any guess.
   */
  constructor(task, figure, solvedBefore, done) {
    this.figure = figure;
    this.done = done;
    this.solved = solvedBefore;
    this.element.append(prose("p", `<b>Try it.</b> ${task.prompt}`));
    if ("sliders" in task) this.#offerSliders(task);
    else this.#awaitClicks(task);
    this.element.append(this.#verdict);
    if (solvedBefore) this.#say("right", "You have solved this one.");
  }

  /** The reader has gone on to the explanation, so the figure is no longer the task's. */
  leave() {
    release(this.figure);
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
        this.figure.show(response.place);
        if (response.right) this.#succeed();
        else if (onTheWay) this.#say("", "Good. Go on.");
        else if (this.solved) this.#say("", "You have solved this one. The figure shows why that choice fails.");
        else this.#say("wrong", "Not yet: the figure shows why. Try another.");
      };
    };
    this.#again.addEventListener("click", begin);
    this.element.append(this.#again);
    begin();
  }

  /** Only the guess is judged, so that sweeping solves nothing. @param {SliderTask} task */
  #offerSliders({ sliders, responses, posed, asBars }) {
    let exploring = this.solved;
    const show = () => this.figure.show(exploring ? responses[set.index].place : (posed?.[set.index] ?? start));
    const set = new Sliders(sliders, asBars, show);
    const start = responses[set.index].place;
    const commit = proseButton("That is my guess", () => {
      exploring = true;
      begin();
      set.focus();
      commit.hidden = true;
      if (responses[set.index].right) return this.#succeed(`Your guess (${set.said}) was right. Now explore.`);
      this.#say("wrong", `Your guess (${set.said}) missed. Now explore.`);
      this.done(false);
    });
    commit.hidden = exploring;
    // Bars are tall, so they stand in the figure, which is always in sight.
    const begin = () => {
      if (asBars) this.figure.element.append(set.element);
      this.#again.hidden = true;
      show();
    };
    this.#again.addEventListener("click", begin);
    this.element.append(...(asBars ? [] : [set.element]), commit, this.#again);
    begin();
  }

  #succeed(words = "Right.") {
    this.solved = true;
    this.#say("right", words);
    this.done(true);
  }

  /** @param {string} tone @param {string} words */
  #say(tone, words) {
    this.element.dataset.verdict = tone;
    this.#verdict.textContent = words;
  }
}
