/** The "predict" switch: it halts before a layer, a swap or a dead end, and asks the viewer to click it. */

import { element } from "../dom.js";
import { rendered } from "../panels/markup.js";
import { clickKey } from "../stage/picking.js";

/** @import {Frame, Pick, ViewName} from "../types.js" */

export class Predictor {
  #switch = element("input", { type: "checkbox" });
  element = element(
    "label",
    { title: "Halt before each layer, swap and dead end, and click what comes next" },
    this.#switch,
    "predict",
  );
  /** @type {{step: number, chosen: ViewName | null, playing: boolean, frames: Frame[], own: Frame} | undefined} */
  #question;

  /** @param {import("../player.js").Player} player @param {HTMLElement} narration */
  constructor(player, narration) {
    this.player = player;
    this.narration = narration;
    this.#switch.addEventListener("change", () => this.asking && player.transport.jumpTo(player.cursor.step));
  }

  get asking() {
    return Boolean(this.#question);
  }

  /** Called at every move, which ends any question. */
  dismiss() {
    const { cursor, stage, toolbar } = this.player;
    this.element.hidden = !cursor.replay.predictions;
    if (!this.#question) return;
    const { step, chosen, frames, own } = this.#question;
    stage.view.chosen = chosen;
    frames[step - 1] = own;
    this.#question = undefined;
    toolbar.invitePicks(false);
  }

  /** Ask instead, if there is a question on the way to `to`. Going on from a question gives up on it. @param {number} to */
  halts(to) {
    const { cursor, transport, stage, toolbar } = this.player;
    const { predictions, home, frames } = cursor.replay;
    let step = (this.#question?.step ?? cursor.step) + 1;
    while (step <= to && !predictions?.[step]) step++;
    if (!this.#switch.checked || step > to) return false;
    const { playing } = transport;
    transport.jumpTo(step - 1);
    const { chosen } = stage.view;
    // The question lights the cycle that it is about, in place of what that step points at.
    const own = frames[step - 1];
    frames[step - 1] = { ...own, ...predictions?.[step][4], dims: false };
    stage.choose(home); // a diagram would hold little but the answer
    this.#question = { step, chosen, playing, frames, own };
    toolbar.invitePicks(true);
    this.#say("Predict", "Next gives the answer.");
    return true;
  }

  /** @param {Pick} pick */
  answer(pick) {
    const { cursor, transport } = this.player;
    const [question, click] = [this.#question, clickKey(pick)];
    const prediction = question && cursor.replay.predictions?.[question.step];
    if (!question || !prediction || !click) return;
    const [, right, wrong, otherwise] = prediction;
    if (!right.includes(click))
      return this.#say("Not that one", wrong.find(([clicks]) => clicks.includes(click))?.[1] ?? otherwise);
    transport.jumpTo(question.step);
    const others = right.length > 1 ? `, one of ${right.length} answers. ` : ". ";
    this.narration.firstElementChild?.prepend(element("span", { class: "mdst-praise" }, `Right${others}`));
    if (question.playing) transport.playOn();
  }

  /** @param {string} title @param {string} remark */
  #say(title, remark) {
    const { predictions, names } = this.player.cursor.replay;
    const [prompt] = predictions?.[this.#question?.step ?? -1] ?? [""];
    const text = title === "Predict" ? `${prompt} ${remark}` : `${remark} ${prompt}`;
    this.narration.replaceChildren(element("strong", {}, title), element("p", {}, ...rendered(text, names)));
  }
}
