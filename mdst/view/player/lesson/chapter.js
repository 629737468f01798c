/** One chapter's text: what the task needs, the task, the explanation and a closing question. */

import { element } from "../dom.js";
import { prose, proseButton } from "./prose.js";
import { release, TaskBox } from "./task.js";

/** @import {Chapter, Question} from "./types.js" */
/** @import {Notebook} from "./notebook.js" */

/** @param {string} key @param {Chapter} chapter @param {import("./figure.js").LessonFigure} figure @param {Notebook} notebook */
export function chapterText(key, { lead, task, passages, question, reels }, figure, notebook) {
  const explanation = element("div", { class: "mdst-explanation" });
  const skip = proseButton("Read without trying", () => unveil(), { class: "mdst-skip" });
  const unveil = () => {
    explanation.classList.remove("mdst-veiled");
    skip.hidden = true;
  };
  explanation.classList.add("mdst-veiled");
  // Not on focus: the text would move between a finger's touch and its click.
  for (const kind of ["click", "keyup"]) explanation.addEventListener(kind, unveil);

  release(figure);
  figure.use(reels);
  const solvedBefore = notebook.notes.solved[key] === true;
  const box =
    task &&
    new TaskBox(task, figure, solvedBefore, (right) => {
      if (right) notebook.write(({ solved }) => (solved[key] = true));
      unveil();
    });
  if (!box) figure.show(passages.find(({ place }) => place)?.place ?? { reel: 0, step: 0, view: "drawn" });
  if (!box || solvedBefore) unveil();

  for (const { html, folded, button, place } of passages) {
    const home = folded ? explanation.appendChild(element("details", {}, prose("summary", folded))) : explanation;
    home.append(prose("div", html));
    if (!place) continue;
    const show = () => {
      box?.leave();
      figure.show(place);
    };
    home.append(proseButton(`${button} →`, show));
  }
  if (question) explanation.append(questionBox(key, question, notebook));
  return [...(lead ? [prose("p", lead)] : []), ...(box ? [box.element] : []), skip, explanation];
}

/** A wrong guess gives nothing away. @param {string} key @param {Question} question @param {Notebook} notebook */
function questionBox(key, { text, choices, right, why }, notebook) {
  const verdict = element("p", { role: "status" });
  const show = () => {
    const chosen = buttons.findIndex((button) => button.textContent === notebook.notes.answers[key]);
    buttons.forEach((button, i) => button.setAttribute("aria-pressed", String(i === chosen)));
    if (chosen >= 0)
      verdict.replaceChildren(
        prose("span", chosen === right ? `<b>Right.</b> ${why}` : "<b>Not quite.</b> Look again."),
      );
  };
  const buttons = choices.map((choice, i) =>
    proseButton(choice, () => {
      notebook.write(({ answers }) => (answers[key] = buttons[i].textContent ?? ""));
      show();
    }),
  );
  show();
  const attributes = { class: "mdst-task mdst-question", "aria-label": "Check yourself" };
  return element("section", attributes, prose("p", `<b>Check yourself.</b> ${text}`), ...buttons, verdict);
}
