/** Play, pause and the other ways to move through a replay. */

import { button, element, formatted, icon, menu, refill } from "../dom.js";
import { USUAL_GLIDE } from "../stage/stage.js";

/** @import {Cursor} from "../state/cursor.js" */

const ICONS = {
  first: "M2 2h2v12H2zM14 2v12L5 8z",
  back: "M10.5 2 12 3.5 7.5 8l4.5 4.5-1.5 1.5-6-6z",
  play: "M4 2l10 6-10 6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  next: "M5.5 2 4 3.5 8.5 8 4 12.5 5.5 14l6-6z",
  last: "M12 2h2v12h-2zM2 2l9 6-9 6z",
};
// Time to read a sentence; a large graph's frames are for watching instead.
const MILLISECONDS_A_STEP = { detailed: 2000, folded: 250 };
const STORY = "story";

export class Transport {
  #timer = 0;
  #passing = false;
  #play = button(icon(ICONS.play), "Play (Space)", () => this.toggle());
  #jump = element("input", { type: "number", min: "0", "aria-label": "Jump to step", title: "Jump to step" });
  #total = element("span");
  speed = menu(
    "Speed",
    ["0.5", "1", "2", "4", "16"].map((times) => [times, `${times}×`]),
    "1",
  );
  size = menu(
    "Step size",
    [
      [STORY, "the story"],
      ["0", "by line"],
      ["1", "by sequence"],
      ["2", "by round"],
      ["3", "by k"],
    ],
    STORY,
  );

  /**
   * @param {() => Cursor} cursor @param {(step: number, takes: number, passing?: string) => void} move
   * @param {(step: number) => boolean} halts Whether something else takes over on the way forwards to this step.
   */
  constructor(cursor, move, halts) {
    this.halts = halts;
    this.cursor = cursor;
    this.move = move;
    this.#play.classList.add("mdst-urge");
    this.#jump.addEventListener("change", () => this.jumpTo(Number(this.#jump.value)));
    this.speed.addEventListener("change", () => this.playing && this.#schedule());
    this.element = element(
      "div",
      { class: "mdst-transport" },
      button(icon(ICONS.first), "First step (Home)", () => this.jumpTo(0)),
      button(icon(ICONS.back), "Back (←)", () => this.step(-1)),
      this.#play,
      button(icon(ICONS.next), "Next (→)", () => this.step(1)),
      button(icon(ICONS.last), "Last step (End)", () => this.jumpTo(this.cursor().lastStep)),
      this.speed,
      this.size,
      element("label", {}, this.#jump, this.#total),
    );
  }

  get playing() {
    return this.#timer !== 0;
  }

  show() {
    const { step, lastStep, replay } = this.cursor();
    this.size.options[0].hidden = this.size.options[0].disabled = !replay.story;
    if (!replay.story && this.size.value === STORY) this.size.value = "0";
    this.#jump.max = String(lastStep);
    this.#jump.value = String(step);
    refill(this.#total, lastStep, () => [`/ ${formatted(lastStep)}`]);
  }

  /** The story is stepped by line. @param {number} direction */
  step(direction) {
    const step = this.cursor().nextStop(direction, Number(this.size.value) || 0);
    if (!this.halts(step)) this.jumpTo(step);
  }

  /** @param {number} step */
  jumpTo(step, takes = USUAL_GLIDE) {
    this.stop();
    this.move(step, takes);
  }

  toggle() {
    if (this.playing) return this.pause();
    this.#face("pause", "Pause (Space)");
    this.#schedule();
    if (this.cursor().step < this.cursor().lastStep) this.#advance();
    else this.move(0, USUAL_GLIDE);
  }

  /** Play, after time to read this step. */
  playOn() {
    this.#face("pause", "Pause (Space)");
    this.#schedule();
  }

  /** A step that was only being passed now gets its own narration and view. */
  pause() {
    if (this.#passing) this.jumpTo(this.cursor().step);
    else this.stop();
  }

  stop() {
    if (this.playing) this.#face("play", "Play (Space)");
    clearTimeout(this.#timer);
    [this.#timer, this.#passing] = [0, false];
  }

  get #beats() {
    return this.size.value === STORY ? this.cursor().replay.story?.beats : undefined;
  }

  /** Milliseconds to stay on a step. @param {number} step */
  #stay(step) {
    const beat = this.#beats?.find(([at]) => at === step);
    const usual = MILLISECONDS_A_STEP[this.cursor().replay.frames[step].detailed ? "detailed" : "folded"];
    return (beat?.[1] ? 1000 * beat[1] : usual) / Number(this.speed.value);
  }

  #schedule(spent = 0) {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#advance(), this.#stay(this.cursor().step) - spent);
  }

  #advance() {
    const cursor = this.cursor();
    const beat = this.#beats?.find(([at]) => at > cursor.step);
    const [step, , passing] = beat ?? [cursor.nextStop(1, Number(this.size.value) || 0), 0, ""];
    if (this.halts(step)) return;
    const began = performance.now();
    this.#passing = Boolean(passing);
    this.move(step, Math.min(USUAL_GLIDE, 0.5 * this.#stay(step)), passing);
    this.#schedule(performance.now() - began);
    if (step === cursor.lastStep) this.stop();
  }

  /** @param {"play" | "pause"} name @param {string} label */
  #face(name, label) {
    this.#play.replaceChildren(icon(ICONS[name]));
    this.#play.title = label;
    this.#play.setAttribute("aria-label", label);
  }
}
