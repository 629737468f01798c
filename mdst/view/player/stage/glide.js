/** Carries whatever two pictures share from its place in the one to its place in the other. */

import { element } from "../dom.js";

/** @import {Picture} from "../types.js" */

export class Glide {
  #began = performance.now();
  /** @type {HTMLCanvasElement | undefined} */
  #fading;

  /**
   * @param {Picture} last What is on the stage now. @param {Float64Array} to Where the next picture has its places.
   * @param {number[] | undefined} vertices The vertex at each of those places, if the next picture is a diagram.
   * @param {number} takes Milliseconds.
   */
  constructor(last, to, vertices, takes) {
    this.from = last.whole && !vertices ? last.at : to.slice();
    const shown = new Map(last.whole ? [] : last.shapes.map(({ vertex }, place) => [vertex, place]));
    for (let place = 0; this.from !== last.at && place < to.length / 2; place++) {
      const vertex = vertices ? vertices[place] : place;
      const before = last.whole ? vertex : (shown.get(vertex) ?? -1);
      if (vertex >= 0 && before >= 0) this.from.set(last.at.subarray(2 * before, 2 * before + 2), 2 * place);
    }
    const moves = this.from.length === to.length && this.from.some((value, i) => Math.abs(value - to[i]) > 0.5);
    this.takes = moves ? takes : 0;
  }

  get progress() {
    return this.takes ? Math.min(1, (performance.now() - this.#began) / this.takes) : 1;
  }

  /** Let what the canvas holds now fade out, where the next picture is of another kind. @param {HTMLCanvasElement} canvas */
  fadeOut(canvas) {
    if (!this.takes || !canvas.width || !canvas.height) return;
    this.#fading = element("canvas", { width: String(canvas.width), height: String(canvas.height) });
    this.#fading.getContext("2d")?.drawImage(canvas, 0, 0);
  }

  /** Move `at` back to where it is at this point of the way. @param {Float64Array} at @param {number} progress */
  holdBack(at, progress) {
    const left = 1 - progress * progress * (3 - 2 * progress);
    for (let i = 0; left && i < at.length; i++) at[i] += left * (this.from[i] - at[i]);
  }

  /** @param {CanvasRenderingContext2D} ctx @param {Picture} picture @param {number} progress */
  paintFading(ctx, { width, height }, progress) {
    if (!this.#fading || progress >= 0.5) return;
    ctx.globalAlpha = 1 - 2 * progress;
    ctx.drawImage(this.#fading, 0, 0, width, height);
    ctx.globalAlpha = 1;
  }
}
