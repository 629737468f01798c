/** The story's timeline: a segment for each scene, under a slider. */

import { element, refill } from "../dom.js";

export class SceneBar {
  #segments = element("div", { "aria-hidden": "true" });
  #slider = element("input", { type: "range", min: "0", step: "1", "aria-label": "Scene" });
  element = element("div", { class: "mdst-scenes" }, this.#segments, this.#slider);

  /** @param {(scene: number) => void} scrubbed */
  constructor(scrubbed) {
    this.#slider.addEventListener("input", () => scrubbed(Number(this.#slider.value)));
  }

  /** @param {import("../types.js").Scene[]} scenes @param {number} now */
  show(scenes, now) {
    refill(this.#segments, scenes, () => scenes.map(() => element("i")));
    [...this.#segments.children].forEach((segment, i) => segment.classList.toggle("mdst-seen", i <= now));
    this.#slider.max = String(scenes.length - 1);
    this.#slider.value = String(now);
    this.#slider.setAttribute("aria-valuetext", `scene ${now + 1} of ${scenes.length}`);
  }
}
