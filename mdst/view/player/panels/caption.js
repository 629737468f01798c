/** The story's words: a scene's caption under the picture, its way on, and Δ. */

import { button, element, formatted, refill } from "../dom.js";
import { rendered } from "./markup.js";

/** @import {Offer, Scene, Story} from "../types.js" */

const ON_A_SERVER = { settle: "Settle it", sample: "Open that sample" };

export class Caption {
  #words = element("p", { "data-testid": "mdst-caption", "aria-live": "polite", "aria-atomic": "true" });
  #aside = element("div");
  element = element("div", { class: "mdst-caption" }, this.#words, this.#aside);
  delta = element("div", { class: "mdst-delta" });
  /** @type {((offer: Offer) => void) | undefined} Only a host with a server can take an offer up. */
  onOffer;

  /** @param {Story} story @param {Scene} scene @param {Record<number, string>} names */
  show(story, scene, names) {
    this.#words.replaceChildren(...rendered(scene.caption, names));
    const { offer } = scene;
    const { onOffer } = this;
    if (onOffer && (offer === "settle" || offer === "sample")) {
      this.#aside.replaceChildren(button(ON_A_SERVER[offer], ON_A_SERVER[offer], () => onOffer(offer)));
    } else if (scene === story.scenes.at(-1)) {
      this.#aside.replaceChildren(
        `Next, choose “Every step” for the details${onOffer ? ", or try another graph" : ""}.`,
      );
    } else {
      this.#aside.replaceChildren(
        scene === story.scenes[0]
          ? element("bdi", {}, story.title, scene.sight.note && `. ${scene.sight.note}`)
          : scene.sight.note,
      );
    }
  }

  /** @param {import("../state/cursor.js").Cursor} cursor */
  showDelta({ frame: { delta }, replay, treeVersion }) {
    const first = replay.frames[0].delta;
    refill(this.delta, `${first} ${delta} ${treeVersion > 1}`, () => [
      element("b", {}, `Δ = ${formatted(delta)}`),
      element("span", {}, "edges at the busiest vertex"),
      element("span", {}, treeVersion <= 1 ? "in the first tree" : `${formatted(first)} at the start`),
    ]);
  }
}
