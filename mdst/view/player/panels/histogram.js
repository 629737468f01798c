/** The degree histogram, in plotly, with k marked. */

import { element } from "../dom.js";
import { chartFigure, histogramFigure } from "./figures.js";

/** @import {Theme} from "../types.js" */
/** @import {Cursor} from "../state/cursor.js" */

const CONFIG = { displayModeBar: false, responsive: false, showSendToCloud: false, doubleClick: false };
const AFTER_THE_PAINT = 10; // milliseconds
const BARS_ONLY = { mode: "immediate", transition: { duration: 0 }, frame: { duration: 0, redraw: false } };

export class Histogram {
  element = element("div", { class: "mdst-histogram", role: "img", "aria-label": "Histogram of the tree's degrees" });
  /** @type {any} */
  #plotly;
  /** @type {[Cursor, Theme] | undefined} */
  #wanted;
  #shown = { axes: "", histogram: -1 };
  #timer = 0;
  #drawnAt = 0;

  /** @param {Promise<any>} plotly It is large, so the rest of the player does not wait for it. */
  constructor(plotly) {
    plotly.then((library) => {
      this.#plotly = library;
      this.#draw();
    });
    this.observer = new ResizeObserver(() => this.#draw());
    this.observer.observe(this.element);
  }

  /** @param {Cursor} cursor @param {Theme} theme */
  show(cursor, theme) {
    this.#wanted = [cursor, theme];
    // Plotly costs more than the rest of a step, so it draws after the graph, and at most ten times a second.
    const wait = Math.max(AFTER_THE_PAINT, this.#drawnAt + 100 - performance.now());
    requestAnimationFrame(() => {
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.#draw(), wait);
    });
  }

  destroy() {
    clearTimeout(this.#timer);
    this.observer.disconnect();
    this.#wanted = undefined;
    this.#plotly?.purge(this.element);
  }

  #draw() {
    if (!this.#plotly || !this.#wanted) return;
    const [{ frame, replay }, theme] = this.#wanted;
    const { clientWidth: width, clientHeight: height } = this.element;
    // The quick redraw would leave the old stems of a trace that has become empty.
    const anyHigh = frame.delta >= (frame.k ?? Infinity);
    const axes = [replay.id, frame.k, anyHigh, JSON.stringify(frame.chart), theme.name, width, height].join();
    const sameAxes = axes === this.#shown.axes;
    if ((sameAxes && frame.histogram === this.#shown.histogram) || width < 60 || height < 60) return;
    this.#shown = { axes, histogram: frame.histogram };
    const size = 0.8 * Number.parseFloat(getComputedStyle(this.element).fontSize);
    const { data, layout } = frame.chart
      ? chartFigure(frame.chart, theme, size)
      : histogramFigure(replay, frame, theme, size);
    if (sameAxes) this.#plotly.animate(this.element, { data }, BARS_ONLY);
    else this.#plotly.react(this.element, data, { ...layout, width, height }, CONFIG);
    this.#drawnAt = performance.now();
  }
}
