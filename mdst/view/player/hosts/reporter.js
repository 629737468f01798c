/** Tells Python where the user has paused, for links and downloads, and keeper.js of every step. */

/** @import {Player} from "../player.js" */

const REPORT_AFTER = 400;

export class Reporter {
  #timer = 0;
  #replay = "";
  #course = "";
  #listening = new AbortController();
  /** @type {(view: unknown) => void} */
  #send = () => {};

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    player.onChange = () => {
      this.#keep();
      this.#soon();
    };
    // The user may be on the way to a download of this very step. But a report that came after a click on a link to
    // another page would call the server back to this one.
    const options = { capture: true, signal: this.#listening.signal };
    /** @param {Event} event */
    const leaving = (event) => {
      const target = /** @type {Element} */ (event.target);
      if (!this.#timer || player.root.contains(target)) return;
      if (target.closest("a")) this.#cancel();
      else this.#now();
    };
    document.addEventListener("pointerdown", leaving, options);
    document.addEventListener("focusin", leaving, options);
  }

  /** Called on every rerun. @param {(view: unknown) => void} send @param {string} course Names the run. */
  connect(send, course) {
    const { cursor, moment } = this.player;
    const moved = moment.scene !== 0;
    this.#send = send;
    const anotherRun = this.#course && this.#course !== course;
    this.#course = course;
    if (anotherRun || moved) this.#keep();
    // Streamlit forgets a component's state on a page switch, so a restored view is reported again.
    if (this.#replay !== cursor.replay.id && moved) this.#soon();
    this.#replay = cursor.replay.id;
  }

  destroy() {
    this.#cancel();
    this.#listening.abort();
  }

  #keep() {
    const detail = { course: this.#course, ...this.player.moment };
    if (this.#course) document.dispatchEvent(new CustomEvent("mdst-moment", { detail }));
  }

  #cancel() {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  #soon() {
    this.#cancel();
    this.#timer = window.setTimeout(() => this.#now(), REPORT_AFTER);
  }

  #now() {
    this.#cancel();
    if (this.player.root.isConnected) this.#send(report(this.player));
  }
}

/** @param {Player} player */
function report({ cursor, stage, moment }) {
  const draggable = stage.shot.layout === "drawn" && cursor.vertices <= cursor.replay.looks.sizes.allShapesUpTo;
  const positions = draggable ? [...stage.view.positions].map((at) => Math.round(10 * at) / 10) : null;
  return { id: cursor.replay.id, ...moment, positions };
}
