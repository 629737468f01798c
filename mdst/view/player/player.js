/** The player: it moves a cursor over frames that Python computed, and tells each panel to show the result. */

import { Cursor } from "./state/cursor.js";
import { element } from "./dom.js";
import { Histogram } from "./panels/histogram.js";
import { listenToKeys } from "./controls/keyboard.js";
import { Legend } from "./panels/legend.js";
import { Panels } from "./panels/panels.js";
import { Stage } from "./stage/stage.js";
import { adoptTheme } from "./paint/theme.js";
import { Moments } from "./controls/moments.js";
import { Predictor } from "./controls/predictor.js";
import { Timeline } from "./controls/timeline.js";
import { Toolbar } from "./controls/toolbar.js";
import { Transport } from "./controls/transport.js";
import { Workbench } from "./editing/workbench.js";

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
  /** @type {Workbench | undefined} */
  #workbench;
  /** Called when the step or the view changes. */
  onChange = () => {};
  /** @type {(pick: Pick) => void} Called when the user clicks on the graph or drags a vertex. */
  onPick = () => {};

  /** @param {HTMLElement} parent @param {Replay} replay @param {any} vis @param {View} [view] What the user last saw here. */
  constructor(parent, replay, vis, view) {
    parent.append(this.root);
    this.cursor = new Cursor(replay);
    this.theme = adoptTheme(this.root, replay.looks);
    /** @type {Stage} */
    this.stage = new Stage(this.cursor, this.theme, vis, {
      changed: () => {
        this.#showView();
        this.onChange();
      },
      picked: (pick) => (this.predictor.asking ? this.predictor.answer(pick) : this.onPick(pick)),
      painted: (picture, labels) => this.#legend.show(picture, labels, this.theme),
    });
    /** @type {Predictor} */
    this.predictor = new Predictor(this, this.#panels.narration);
    this.toolbar = new Toolbar(this.stage, () => this.toggleFullScreen(), this.predictor.element);
    this.histogram = new Histogram();
    this.transport = new Transport(
      () => this.cursor,
      (step, takes, passing) => this.#move(step, takes, passing),
      (step) => this.predictor.halts(step),
    );
    this.timeline = new Timeline((step) => this.transport.jumpTo(step));
    this.moments = new Moments((step) => this.transport.jumpTo(step));
    const { values, narration, code } = this.#panels;
    const side = element("div", { class: "mdst-right" }, narration, code, this.histogram.element);
    this.root.append(
      element("div", { class: "mdst-left" }, values, this.toolbar.element, this.stage.element, this.#legend.element),
      side,
      element("div", { class: "mdst-bottom" }, this.transport.element, this.moments.element, this.timeline.element),
    );
    if (replay.editing) this.#workbench = new Workbench(this, side);
    this.stopListening = listenToKeys(this);
    this.load(replay, view);
    this.catchUp();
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

  /** Show another replay. @param {Replay} replay @param {View} [view] */
  load(replay, view) {
    this.transport.stop();
    this.cursor = new Cursor(replay, view?.id === replay.id ? view.step : 0);
    if (view) [this.transport.speed.value, this.transport.size.value] = [view.speed, view.size];
    this.stage.load(this.cursor, view?.stage, this.root.classList.contains("mdst-board"));
    this.#show(0);
  }

  /** Set the Editor's controls from the replay. An outdated one would take back what the user has done since. */
  catchUp() {
    const { editing } = this.cursor.replay;
    if (editing) this.#workbench?.show(editing);
  }

  /** Show one still frame to click on, without the means to step. */
  becomeBoard() {
    this.root.classList.add("mdst-board");
    this.root.setAttribute("aria-label", "A graph to click on. The text box above it picks by keyboard.");
    this.toolbar.invitePicks();
    if (!this.stage.view.chosen) this.stage.choose("drawn");
  }

  /** What the painters last put on the stage. It is for tests, and not public. */
  seen() {
    return this.stage.seen();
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
    this.transport.stop();
    this.stopListening();
    for (const part of [this.stage, this.timeline, this.#workbench]) part?.destroy();
    this.root.remove();
  }

  /** @param {number} step @param {number} takes Milliseconds. @param {string} [passing] What to say of a step that Play only passes. */
  #move(step, takes, passing) {
    const before = this.cursor.step;
    this.cursor.moveTo(step);
    this.#show(takes, passing, this.cursor.step > before && ["Swapped", "Rotated"].includes(this.cursor.frame.kind));
    this.onChange();
  }

  /** @param {number} takes */
  #show(takes, passing = "", swaps = false) {
    const { cursor, theme } = this;
    const { step, frame, replay } = cursor;
    Object.assign(this.root.dataset, { step, steps: replay.frames.length, degree: frame.delta, kind: frame.kind });
    this.predictor.dismiss();
    this.stage.show(takes, { swaps, passing: Boolean(passing) });
    this.#showView();
    this.#panels.show(cursor, passing);
    this.transport.show();
    this.moments.show(cursor);
    this.timeline.show(cursor, theme);
    this.histogram.show(cursor);
  }

  #showView() {
    this.root.dataset.view = this.stage.shot.view;
    this.toolbar.show();
  }
}
