/** Tells keeper.js of every step, and Python of the one on show when it may be needed for a link or a download. */

import { outbox } from "./outbox.js";

/** @import {Player} from "../player.js" */

const REPORT_AFTER = 300;

export class Reporter {
  #timer = 0;
  #told = "";
  #course = "";
  #live = false;
  #listening = new AbortController();

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    player.onChange = () => {
      this.#keep();
      clearTimeout(this.#timer);
      if (this.#live) this.#timer = window.setTimeout(() => this.report(), REPORT_AFTER);
    };
    /** @param {Event} event */
    const leaving = ({ target }) => /** @type {Element} */ (target).closest?.("a, .mdst-player") || this.report();
    for (const kind of ["pointerdown", "focusin"])
      document.addEventListener(kind, leaving, { capture: true, signal: this.#listening.signal });
  }

  /** @param {string} course Names the run. @param {boolean} live Whether the page shows something of the step. */
  connect(course, live) {
    const anotherRun = this.#course && this.#course !== course;
    [this.#course, this.#live] = [course, live];
    if (anotherRun || this.player.moment.scene !== 0) this.#keep();
    if (live) this.report();
  }

  /** Unless this session has been told just that. */
  report() {
    const { cursor, stage, moment, root } = this.player;
    const draggable = stage.shot.layout === "drawn" && cursor.vertices <= cursor.replay.looks.sizes.allShapesUpTo;
    const moved = draggable && stage.view.positions.some((at, i) => at !== cursor.replay.positions[i]);
    const positions = moved ? [...stage.view.positions].map((at) => Math.round(10 * at) / 10) : null;
    const view = { id: cursor.replay.id, ...moment, positions };
    const told = JSON.stringify([outbox.token, view]);
    if (told !== this.#told && root.isConnected) outbox.say("view", view);
    this.#told = told;
  }

  destroy() {
    clearTimeout(this.#timer);
    this.#listening.abort();
  }

  #keep() {
    const detail = { course: this.#course, ...this.player.moment };
    if (this.#course) document.dispatchEvent(new CustomEvent("mdst-moment", { detail }));
  }
}
