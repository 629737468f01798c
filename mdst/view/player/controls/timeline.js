/** Plots Δ against the proved bound over the whole run, under a slider that scrubs. */

import { element, formatted, freshContext, refill } from "../dom.js";
import { remembered } from "../state/remembered.js";
import { segment } from "../paint/edges.js";

/** @import {Frame, Theme} from "../types.js" */
/** @import {Cursor} from "../state/cursor.js" */

/** The steps at which a run of AugSeqDegRed ends, and those at which a curve begins, ends or turns. */
const outlineOf = remembered((/** @type {Frame[]} */ frames) => {
  const steps = [...frames.keys()];
  /** @param {number} at */
  const level = (at) =>
    frames[at + 1] && frames[at - 1]?.delta === frames[at].delta && frames[at - 1].bound === frames[at].bound;
  return { stops: steps.filter((at) => frames[at].stop === 3), turns: steps.filter((at) => !level(at)) };
});

export class Timeline {
  #canvas = element("canvas", { "aria-hidden": "true" });
  #marker = element("canvas", { "aria-hidden": "true" });
  /** @type {unknown[]} What the curves were last painted for. */
  #plotted = [];
  #slider = element("input", { type: "range", min: "0", step: "1", "aria-label": "Timeline" });
  #from = element("span", { class: "mdst-ends" });
  #to = element("span", { class: "mdst-ends" });
  element = element(
    "div",
    { class: "mdst-timeline" },
    this.#from,
    element("div", {}, this.#canvas, this.#marker, this.#slider),
    this.#to,
  );
  /** @type {[Cursor, Theme] | undefined} */
  #shown;
  #size = { width: 0, height: 0 }; // kept, because asking in the middle of a step would force a layout

  /** @param {(step: number) => void} scrubbed */
  constructor(scrubbed) {
    this.#slider.addEventListener("input", () => scrubbed(Number(this.#slider.value)));
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      this.#size = contentRect;
      if (this.#shown) this.#paint(...this.#shown);
    });
    this.observer.observe(this.#canvas);
  }

  /** @param {Cursor} cursor @param {Theme} theme */
  show(cursor, theme) {
    const { frames } = cursor.replay;
    this.#shown = [cursor, theme];
    this.#slider.max = String(cursor.lastStep);
    this.#slider.value = String(cursor.step);
    this.#slider.setAttribute("aria-valuetext", `step ${cursor.step} of ${cursor.lastStep}, Δ = ${cursor.frame.delta}`);
    /** @param {number} step @param {string} delta @param {string} bound */
    const ends = (step, delta, bound) => [
      element("b", {}, delta + formatted(frames[step].delta)),
      element("i", {}, bound + formatted(frames[step].bound)),
    ];
    refill(this.#from, frames, () => ends(0, "Δ ", "bound "));
    refill(this.#to, frames, () => ends(cursor.lastStep, "", ""));
    this.#paint(cursor, theme);
  }

  destroy() {
    this.observer.disconnect();
  }

  /** @param {Cursor} cursor @param {Theme} theme */
  #paint({ replay, step, lastStep }, theme) {
    const [{ frames }, { width, height }] = [replay, this.#size];
    const [low, high] = [frames[0].bound, Math.max(frames[0].delta, frames[0].bound + 1)];
    /** @param {number} at */
    const x = (at) => 6 + ((width - 12) * at) / Math.max(1, lastStep);
    /** @param {number} value */
    const y = (value) => height - 7 - ((height - 12) * (value - low)) / (high - low);

    const wanted = [replay, theme, this.#size];
    if (wanted.some((part, i) => part !== this.#plotted[i])) this.#plot(replay, theme, x, y);
    this.#plotted = wanted;
    const ctx = freshContext(this.#marker, width, height);
    ctx.lineWidth = 2;
    ctx.strokeStyle = ctx.fillStyle = theme.colours.ink;
    segment(ctx, x(step), 0, x(step), height);
    ctx.beginPath();
    ctx.arc(x(step), y(frames[step].delta), 4.5, 0, 2 * Math.PI);
    ctx.fill();
  }

  /** @param {Cursor["replay"]} replay @param {Theme} theme @param {(step: number) => number} x @param {(value: number) => number} y */
  #plot({ frames, moments }, { colours, font }, x, y) {
    const { width, height } = this.#size;
    const ctx = freshContext(this.#canvas, width, height);
    const { stops, turns } = outlineOf(frames);
    ctx.setLineDash([]);
    ctx.strokeStyle = colours.faint;
    ctx.lineWidth = 1;
    if (stops.length < 60) for (const at of stops) segment(ctx, x(at), height - 4, x(at), height);
    ctx.lineWidth = 2;
    for (const key of /** @type {const} */ (["delta", "bound"])) {
      ctx.strokeStyle = key === "delta" ? colours.red : colours.blue;
      ctx.setLineDash(key === "delta" ? [] : [5, 4]);
      ctx.beginPath();
      for (const at of turns) {
        ctx.lineTo(x(at), y(frames[Math.max(0, at - 1)][key]));
        ctx.lineTo(x(at), y(frames[at][key]));
      }
      ctx.stroke();
    }
    ctx.setLineDash([]);
    paintPins(
      ctx,
      moments.map(([, at]) => x(at)),
      this.#size,
      colours,
      font,
    );
  }
}

/**
 * A numbered pin for each moment. The heads make way for each other, and each points at its step.
 * @param {CanvasRenderingContext2D} ctx @param {number[]} xs @param {{width: number, height: number}} size
 * @param {Theme["colours"]} colours @param {string} font
 */
function paintPins(ctx, xs, { width, height }, colours, font) {
  const radius = height / 6;
  const heads = xs.slice();
  heads.forEach((x, i) => (heads[i] = Math.max(x, (heads[i - 1] ?? 0) + 2.2 * radius)));
  for (let i = heads.length - 1; i >= 0; i--) heads[i] = Math.min(heads[i], (heads[i + 1] ?? width) - 2.2 * radius);
  Object.assign(ctx, {
    font: `700 ${1.5 * radius}px ${font}`,
    textAlign: "center",
    textBaseline: "middle",
    lineWidth: 1,
  });
  heads.forEach((x, i) => {
    ctx.strokeStyle = ctx.fillStyle = colours.slate;
    segment(ctx, x, 2.4 * radius, xs[i], height);
    ctx.beginPath();
    ctx.arc(x, 2.4 * radius, radius, 0, 2 * Math.PI);
    ctx.fill();
    ctx.fillStyle = colours.white;
    ctx.fillText(String(i + 1), x, 2.5 * radius);
  });
}
