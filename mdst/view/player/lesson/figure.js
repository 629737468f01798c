/** The lesson's figure: the player with meters below it, or a drawn argument. */

import { element } from "../dom.js";
import { Player } from "../player.js";
import { clickKey } from "../stage/picking.js";
import { prose } from "./prose.js";

/** @import {Meter, Place, Reel} from "./types.js" */

export class LessonFigure {
  #caption = element("div", { class: "mdst-panel", "aria-live": "polite" });
  #meters = element("div", { class: "mdst-meters" });
  element = element("div", { class: "mdst-figure" });
  /** @type {Reel[]} */
  #reels = [];
  /** @type {Reel | undefined} */
  #reel;
  /** The step that a still must stay at, or -1. */
  #held = -1;
  #lastStep = -1;
  /** @type {(click: string) => void} */
  onClick = () => {};

  /** @param {HTMLElement} parent @param {Reel} first @param {any} vis */
  constructor(parent, first, vis) {
    parent.append(this.element);
    this.player = new Player(this.element, first.replay, vis);
    Object.assign(this.player.root, { player: this.player }).dataset.name = "lesson";
    this.element.append(this.#caption, this.#meters);
    this.player.toolbar.invitePicks();
    this.player.onChange = () => this.#stepped();
    this.player.onPick = (pick) => clickKey(pick) && this.onClick(clickKey(pick));
  }

  /** @param {Reel[]} reels */
  use(reels) {
    this.#reels = reels;
  }

  /** @param {Place} place */
  show(place) {
    const { player } = this;
    player.root.hidden = !("reel" in place);
    this.#caption.hidden = "reel" in place;
    if (!("reel" in place)) {
      player.transport.stop();
      const picture = prose("div", place.picture, { class: "mdst-drawing" });
      this.#caption.replaceChildren(prose("strong", place.title), picture, prose("p", place.text));
      return this.#showMeters([]);
    }
    const reel = this.#reels[place.reel];
    const turned = reel !== this.#reel;
    this.#held = -1;
    if (turned) player.load((this.#reel = reel).replay, player.view);
    player.root.classList.toggle("mdst-still", place.reel > 0);
    player.root.classList.toggle("mdst-one-view", !reel.replay.lesson?.views);
    player.stage.view.chosen = place.view;
    player.transport.jumpTo(place.step, turned ? 0 : undefined);
    if (player.stage.view.chosen !== place.view) player.stage.choose(place.view);
    this.#held = place.reel ? place.step : -1;
  }

  #stepped() {
    const { cursor, transport, stage } = this.player;
    if (this.#held >= 0 && cursor.step !== this.#held) return transport.jumpTo(this.#held, 0);
    const [view, moved] = [this.#reel?.views[cursor.step], cursor.step !== this.#lastStep];
    this.#lastStep = cursor.step;
    // A step that is made for another view gets it. Otherwise the reader's choice holds.
    if (moved && view && new Set(this.#reel?.views).size > 1 && view !== stage.view.chosen) stage.choose(view);
    this.#showMeters(this.#reel?.meters[cursor.step] ?? []);
  }

  /** @param {Meter[]} meters */
  #showMeters(meters) {
    this.#meters.hidden = !meters.length;
    this.#meters.replaceChildren(
      ...meters.flatMap(([label, value, share, tone]) => {
        const bar = element("i", { class: `mdst-tone-${tone}` });
        bar.style.width = `${100 * (share ?? 0)}%`;
        const sign = { good: " ✓", bad: " ✗" }[tone] ?? "";
        return [prose("span", label), element("span", {}, ...(share === null ? [] : [bar])), prose("b", value + sign)];
      }),
    );
  }
}
