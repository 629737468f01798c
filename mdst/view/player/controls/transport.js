/** Play, pause and the other ways to move through a replay. */

import { button, element, formatted, icon, menu, refill } from "../dom.js";
import { rendered } from "../panels/markup.js";
import { USUAL_GLIDE } from "../stage/stage.js";

/** @import {Player} from "../player.js" */

const ICONS = {
  first: "M2 2h2v12H2zM14 2v12L5 8z",
  back: "M10.5 2 12 3.5 7.5 8l4.5 4.5-1.5 1.5-6-6z",
  play: "M4 2l10 6-10 6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  next: "M5.5 2 4 3.5 8.5 8 4 12.5 5.5 14l6-6z",
  last: "M12 2h2v12h-2zM2 2l9 6-9 6z",
};

/** It goes by scene in the story, and otherwise by step. A position is the one or the other. */
export class Transport {
  #timer = 0;
  #shownAt = performance.now();
  #play = button(icon(ICONS.play), "Play (Space)", () => this.toggle());
  #next = button(icon(ICONS.next), "Next (→)", () => this.step(1));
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
      ["0", "by line"],
      ["1", "by sequence"],
      ["2", "by round"],
      ["3", "by k"],
    ],
    "0",
  );

  /** @param {Player} player @param {(position: number, takes: number, story: boolean) => void} move */
  constructor(player, move) {
    this.player = player;
    this.move = move;
    this.#jump.addEventListener("change", () => this.jumpTo(Number(this.#jump.value)));
    this.speed.addEventListener("change", () => this.playing && this.#schedule());
    const first = button(icon(ICONS.first), "First step (Home)", () => this.go(0));
    const back = button(icon(ICONS.back), "Back (←)", () => this.step(-1));
    const last = button(icon(ICONS.last), "Last step (End)", () => this.go(Infinity));
    const fine = [last, this.speed, this.size, element("label", {}, this.#jump, this.#total)];
    for (const control of [first, ...fine]) control.classList.add("mdst-fine");
    back.append(element("span", {}, "Back"));
    this.#next.prepend(element("span", {}, "Next"));
    this.#face("play");
    this.element = element("div", { class: "mdst-transport" }, first, back, this.#play, this.#next, ...fine);
  }

  get playing() {
    return this.#timer !== 0;
  }

  show() {
    const { cursor, scene } = this.player;
    this.#shownAt = performance.now();
    this.#next.classList.toggle("mdst-urge", Boolean(scene));
    this.#play.classList.toggle("mdst-urge", !scene);
    this.#jump.max = String(cursor.lastStep);
    this.#jump.value = String(cursor.step);
    refill(this.#total, cursor.lastStep, () => [`/ ${formatted(cursor.lastStep)}`]);
  }

  /** @param {number} direction */
  step(direction) {
    const position = this.#after(direction);
    if (!this.#halts(position)) this.go(position);
  }

  /** @param {number} position At the level on show. */
  go(position, takes = USUAL_GLIDE) {
    this.stop();
    this.move(Math.max(0, Math.min(this.#last, position)), takes, Boolean(this.player.scene));
  }

  /** It leaves the story, which has only some of the steps. @param {number} step */
  jumpTo(step, takes = USUAL_GLIDE) {
    this.stop();
    this.move(step, takes, false);
  }

  toggle() {
    if (this.playing) return this.stop();
    if (this.#position === this.#last) this.go(0);
    this.playOn();
  }

  /** Play, once what is on show has had its time. */
  playOn() {
    this.#face("pause");
    this.#schedule();
  }

  stop() {
    if (this.playing) this.#face("play");
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  get #position() {
    return this.player.scene ? this.player.sceneNumber : this.player.cursor.step;
  }

  get #last() {
    const { scene, cursor } = this.player;
    return scene ? (cursor.replay.story?.scenes.length ?? 0) - 1 : cursor.lastStep;
  }

  /** @param {number} direction */
  #after(direction) {
    const { scene, cursor } = this.player;
    return scene ? this.#position + direction : cursor.nextStop(direction, Number(this.size.value));
  }

  /** Whether a question takes over on the way forwards. @param {number} position */
  #halts(position) {
    return !this.player.scene && this.player.predictor.halts(position);
  }

  /** Milliseconds in which to read what is on show, and to look. */
  get #stay() {
    const { scene, cursor } = this.player;
    if (scene) return 1000 * scene.seconds;
    const { title, text, working } = cursor.frame;
    const { secondsAWord, shortestLook } = cursor.replay.looks.pace;
    const said = rendered([title, text, ...working].join(" "), cursor.replay.names);
    const words = element("p", {}, ...said).textContent.split(" ").length;
    return (1000 * (words * secondsAWord + shortestLook)) / Number(this.speed.value);
  }

  #schedule() {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#advance(), this.#stay - (performance.now() - this.#shownAt));
  }

  #advance() {
    const position = this.#after(1);
    if (this.#halts(position)) return;
    this.move(position, Math.min(USUAL_GLIDE, 0.5 * this.#stay), Boolean(this.player.scene));
    if (position < this.#last) this.#schedule();
    else this.stop();
  }

  /** @param {"play" | "pause"} name */
  #face(name) {
    const word = name === "play" ? "Play" : "Pause";
    this.#play.replaceChildren(icon(ICONS[name]), element("span", {}, word));
    this.#play.title = `${word} (Space)`;
    this.#play.setAttribute("aria-label", this.#play.title);
  }
}
