/** The player: it moves a cursor over frames that Python computed, and tells each panel to show the result. */

import { Cursor } from "./state/cursor.js";
import { Caption } from "./panels/caption.js";
import { element, reducedMotion } from "./dom.js";
import { Histogram } from "./panels/histogram.js";
import { listenToKeys } from "./controls/keyboard.js";
import { Legend } from "./panels/legend.js";
import { Levels, prefersEveryStep } from "./controls/levels.js";
import { Panels } from "./panels/panels.js";
import { SceneBar } from "./controls/scene-bar.js";
import { Stage, USUAL_GLIDE } from "./stage/stage.js";
import { adoptTheme } from "./paint/theme.js";
import { Moments } from "./controls/moments.js";
import { Predictor } from "./controls/predictor.js";
import { Timeline } from "./controls/timeline.js";
import { Toolbar } from "./controls/toolbar.js";
import { Transport } from "./controls/transport.js";
import { Workbench } from "./editing/workbench.js";

/** @import {Pick, Replay, ViewName} from "./types.js" */
/** @typedef {{id: string, step: number, scene: number, speed: string, size: string, stage: import("./stage/stage.js").StageView}} View */

/** @typedef {{step: number, view: ViewName | null, scene: number | null}} Moment Without a scene, it is one of every step. */

const A_STEP_IN_A_RUSH = 450; // milliseconds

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
  caption = new Caption();
  /** -1 while every step is shown. */
  sceneNumber = -1;
  #sceneLeft = 0;
  #rush = 0;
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
      painted: (picture, labels) => this.scene || this.#legend.show(picture, labels, this.theme),
    });
    /** @type {Predictor} */
    this.predictor = new Predictor(this, this.#panels.narration);
    this.toolbar = new Toolbar(this.stage, () => this.toggleFullScreen(), this.predictor.element);
    this.histogram = new Histogram();
    /** @type {Transport} */
    this.transport = new Transport(this, (position, takes, story) => this.#move(position, takes, story));
    this.levels = new Levels((story) => {
      const step = this.scene?.sight.step ?? this.cursor.step;
      this.goTo({ step, view: this.stage.view.chosen, scene: story ? this.#sceneLeft : null });
    });
    this.sceneBar = new SceneBar((scene) => this.transport.go(scene));
    this.timeline = new Timeline((step) => this.transport.jumpTo(step));
    this.moments = new Moments((step) => this.transport.jumpTo(step));
    const { values, narration, code } = this.#panels;
    const side = element("div", { class: "mdst-right" }, narration, code, this.histogram.element);
    const left = [this.toolbar, this.stage, this.caption, this.#legend].map((part) => part.element);
    const bottom = [this.transport, this.moments, this.timeline, this.sceneBar, this.levels].map(
      (part) => part.element,
    );
    this.root.append(
      element("div", { class: "mdst-left" }, values, this.caption.delta, ...left),
      side,
      element("div", { class: "mdst-bottom" }, ...bottom),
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
      step: this.moment.step,
      scene: this.sceneNumber,
      speed: speed.value,
      size: size.value,
      stage: this.stage.view,
    };
  }

  /** @returns {import("./types.js").Scene | undefined} The one on show, in the story. */
  get scene() {
    return this.cursor.replay.story?.scenes[this.sceneNumber];
  }

  /** @returns {Moment} */
  get moment() {
    const { scene, cursor, stage } = this;
    return scene
      ? { step: scene.sight.step, view: null, scene: this.sceneNumber }
      : { step: cursor.step, view: stage.view.chosen, scene: null };
  }

  /** If that scene is not of that step, the one that the story has reached by then. @param {Moment} moment */
  goTo({ step, view, scene }, takes = USUAL_GLIDE) {
    const steps = this.cursor.replay.story?.scenes.map(({ sight }) => sight.step);
    this.stage.view.chosen = view;
    if (scene === null || !steps) return this.transport.jumpTo(step, takes);
    this.transport.stop();
    this.#move(steps[scene] === step ? scene : steps.indexOf(steps.findLast((at) => at <= step) ?? 0), takes, true);
  }

  /** Show another replay. @param {Replay} replay @param {View} [view] */
  load(replay, view) {
    this.transport.stop();
    const same = view?.id === replay.id;
    const everyStep = view?.stage.graphId === replay.graphId ? view.scene < 0 : prefersEveryStep();
    this.cursor = new Cursor(replay, same ? view.step : 0);
    this.#sceneLeft = same ? Math.max(0, view.scene) : 0;
    this.sceneNumber = everyStep || !replay.story ? -1 : this.#sceneLeft;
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
    this.root.classList.remove("mdst-run");
    this.root.setAttribute("aria-label", "A graph to click on. The text box above it picks by keyboard.");
    this.toolbar.invitePicks();
    if (!this.stage.view.chosen) this.stage.choose("drawn");
  }

  /** What the painters last put on the stage. It is for tests, and not public. */
  seen() {
    return this.stage.seen();
  }

  /** Where the browser has no full screen, as on an iPhone, or refuses it, the player fills the window. */
  async toggleFullScreen() {
    const { root } = this;
    if (document.fullscreenElement) return document.exitFullscreen();
    if (root.classList.contains("mdst-window")) return root.classList.remove("mdst-window");
    try {
      await root.requestFullscreen();
    } catch {
      root.classList.add("mdst-window");
    }
    root.focus({ preventScroll: true });
  }

  /** Follow the page between light and dark. */
  retheme() {
    const theme = adoptTheme(this.root, this.cursor.replay.looks);
    if (theme.name === this.theme.name) return;
    this.theme = this.stage.theme = theme;
    this.cursor.moveTo(this.moment.step);
    this.#show(0);
  }

  destroy() {
    this.transport.stop();
    clearTimeout(this.#rush);
    this.stopListening();
    for (const part of [this.stage, this.timeline, this.#workbench]) part?.destroy();
    this.root.remove();
  }

  /** @param {number} position A scene of the `story`, or else a step. @param {number} takes Milliseconds. @param {boolean} story */
  #move(position, takes, story) {
    const forwards = story ? position === this.sceneNumber + 1 : position > this.cursor.step;
    const cameIn =
      this.scene && this.stage.picture?.links.some(({ look }) => look === "added") && this.scene.sight.step;
    this.sceneNumber = story ? position : -1;
    if (story) this.#sceneLeft = position;
    const { scene, cursor } = this;
    const [first, ...rest] = [
      ...(scene && forwards && !reducedMotion() ? scene.sight.via : []),
      scene?.sight.step ?? position,
    ];
    cursor.moveTo(first);
    const swaps = forwards && (scene ? cameIn !== cursor.step : ["Swapped", "Rotated"].includes(cursor.frame.kind));
    this.#show(takes, swaps, rest);
    this.onChange();
  }

  /** @param {number} takes @param {number[]} rush The steps through which a scene has yet to run. */
  #show(takes, swaps = false, rush = []) {
    const { cursor, theme, scene, root } = this;
    const { frames, story, names } = cursor.replay;
    const { step } = this.moment;
    Object.assign(root.dataset, { step, steps: frames.length, degree: frames[step].delta, kind: frames[step].kind });
    root.classList.toggle("mdst-run", !root.matches(".mdst-board, .mdst-figure *"));
    root.classList.toggle("mdst-story", Boolean(scene));
    this.predictor.dismiss();
    this.transport.show();
    this.levels.show(Boolean(story), Boolean(scene));
    if (story && scene) {
      Object.assign(root.dataset, { scene: this.sceneNumber, scenes: story.scenes.length });
      this.caption.show(story, scene, names);
      this.sceneBar.show(story.scenes, this.sceneNumber);
    } else {
      for (const name of ["scene", "scenes"]) delete root.dataset[name];
      this.#panels.show(cursor);
      this.moments.show(cursor);
      this.timeline.show(cursor, theme);
    }
    this.#showState(takes, swaps, rush);
  }

  /** @param {number} takes @param {boolean} swaps @param {number[]} rush */
  #showState(takes, swaps, [next, ...rest]) {
    const { cursor, scene } = this;
    clearTimeout(this.#rush);
    this.stage.show(takes, { swaps, sight: scene?.sight, more: next !== undefined });
    this.#showView();
    this.histogram.show(cursor, Boolean(scene));
    if (scene) this.caption.showDelta(cursor);
    if (next === undefined) return;
    this.#rush = window.setTimeout(() => {
      cursor.moveTo(next);
      this.#showState(A_STEP_IN_A_RUSH, false, rest);
    }, A_STEP_IN_A_RUSH);
  }

  #showView() {
    this.root.dataset.view = this.stage.shot.view;
    this.toolbar.show();
  }
}
