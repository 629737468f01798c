/** The player: it moves a cursor over frames that Python computed, and tells each panel to show the result. */

import { Cursor } from "./state/cursor.js";
import { element } from "./dom.js";
import { Histogram } from "./panels/histogram.js";
import { listenToKeys } from "./controls/keyboard.js";
import { Legend } from "./panels/legend.js";
import { Panels } from "./panels/panels.js";
import { Stage } from "./stage/stage.js";
import { adoptTheme } from "./paint/theme.js";
import { Timeline } from "./controls/timeline.js";
import { Toolbar } from "./controls/toolbar.js";
import { Transport } from "./controls/transport.js";

/** @import {Pick, Replay} from "./types.js" */
/** @typedef {{id: string, step: number, speed: string, size: string, stage: import("./stage/stage.js").StageView}} View */

export class Player {
  root = element("div", {
    class: "mdst-player",
    "data-testid": "mdst-player",
    tabindex: "0",
    role: "group",
    "aria-label": "Player. Arrow keys step, Space plays, Home and End jump.",
  });
  #panels = new Panels();
  #legend = new Legend();
  /** Called when the step or the arrangement changes. */
  onChange = () => {};
  /** @type {(pick: Pick) => void} Called when the user clicks on the graph or drags a vertex. */
  onPick = () => {};

  /**
   * @param {HTMLElement} parent @param {Replay} replay
   * @param {{vis: any, plotly: Promise<any>}} libraries @param {View} [view] What the user last saw here.
   */
  constructor(parent, replay, libraries, view) {
    parent.append(this.root);
    this.cursor = new Cursor(replay);
    this.theme = adoptTheme(this.root, replay.looks);
    const changed = () => {
      this.toolbar.show();
      this.onChange();
    };
    this.stage = new Stage(this.cursor, this.theme, libraries.vis, { changed, picked: (pick) => this.onPick(pick) });
    /** @type {Toolbar} */
    this.toolbar = new Toolbar(this.stage, changed, () => this.toggleFullScreen());
    this.histogram = new Histogram(libraries.plotly);
    this.transport = new Transport(
      () => this.cursor,
      (step, swapTakes) => this.#move(step, swapTakes),
    );
    this.timeline = new Timeline((step) => this.transport.jumpTo(step));
    const { values, narration, code } = this.#panels;
    this.root.append(
      element("div", { class: "mdst-left" }, values, this.toolbar.element, this.stage.element, this.#legend.element),
      element("div", { class: "mdst-right" }, narration, code, this.histogram.element),
      element("div", { class: "mdst-bottom" }, this.transport.element, this.timeline.element),
    );
    this.stopListening = listenToKeys(this);
    this.load(replay, view);
  }

  /** @returns {View} */
  get view() {
    const { speed, size } = this.transport;
    return {
      id: this.cursor.replay.id,
      step: this.cursor.step,
      speed: speed.value,
      size: size.value,
      stage: this.stage.view,
    };
  }

  /** Show another replay that needs the same kind of drawing. @param {Replay} replay @param {View} [view] */
  load(replay, view, keepCamera = false) {
    this.transport.pause();
    this.cursor = new Cursor(replay, view?.id === replay.id ? view.step : 0);
    if (view) [this.transport.speed.value, this.transport.size.value] = [view.speed, view.size];
    this.stage.load(this.cursor, view?.stage, keepCamera);
    this.#show(0);
  }

  /** Show one still frame to click on, without the means to step. */
  becomeBoard() {
    this.root.classList.add("mdst-board");
    this.root.setAttribute("aria-label", "A graph to click on. The text box above it picks by keyboard.");
    this.toolbar.invitePicks();
  }

  toggleFullScreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else this.root.requestFullscreen().then(() => this.root.focus());
  }

  /** Follow the page between light and dark. */
  retheme() {
    const theme = adoptTheme(this.root, this.cursor.replay.looks);
    if (theme.name === this.theme.name) return;
    this.theme = this.stage.theme = theme;
    this.#show(0);
  }

  destroy() {
    this.transport.pause();
    this.stopListening();
    for (const part of [this.stage, this.histogram, this.timeline]) part.destroy();
    this.root.remove();
  }

  /** @param {number} step @param {number} swapTakes */
  #move(step, swapTakes) {
    const before = this.cursor.step;
    this.cursor.moveTo(step);
    this.#show(this.cursor.step === before ? 0 : swapTakes);
    this.onChange();
  }

  /** @param {number} swapTakes */
  #show(swapTakes) {
    const { cursor, theme } = this;
    const { step, frame, replay } = cursor;
    Object.assign(this.root.dataset, { step, steps: replay.frames.length, degree: frame.delta, kind: frame.kind });
    this.stage.show(swapTakes);
    this.toolbar.show();
    this.#panels.show(cursor);
    this.#legend.show(cursor, theme);
    this.transport.show();
    this.timeline.show(cursor, theme);
    this.histogram.show(cursor, theme);
  }
}
