/** The degree histogram: the start as an outline, now as bars, and k marked. A step may bring a chart of its own. */

import { element, formatted, refill } from "../dom.js";

/** @import {Frame, Replay} from "../types.js" */
/**
 * @typedef {object} Bar
 * @property {string} label
 * @property {string} value
 * @property {number} height From 0 to 1.
 * @property {number} [start] Its height at the first step.
 * @property {boolean} high
 * @property {string} [mark] Written at a line to its left.
 * @property {boolean} [afterGap] Whether empty degrees before it are left out.
 */

const MOST_BARS = 11;
const LOGARITHMIC_FROM_VERTICES = 120;
const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 2 });

/** @param {number} value */
const briefly = (value) => (value < 1000 ? String(value) : COMPACT.format(value).replace("K", "k"));

export class Histogram {
  element = element("div", { class: "mdst-histogram", role: "img" });

  /** @param {import("../state/cursor.js").Cursor} cursor @param {boolean} plain For the story, which has no k and no T. */
  show({ frame: full, replay }, plain) {
    const frame = plain ? { ...full, k: null, chart: null } : full;
    refill(this.element, [replay.id, frame.histogram, frame.k, plain, JSON.stringify(frame.chart)].join(), () => {
      const { heading, bars, axis } = frame.chart ? ownChart(frame.chart) : degreeChart(replay, frame, plain);
      const told = bars.map(({ label, value }) => `${label}: ${value || 0}`).join(", ");
      this.element.setAttribute("aria-label", `Bar chart by ${axis}. ${told}`);
      const rows = [heading, bars.map(column), [axis]];
      return ["heading", "bars", "axis"].map((part, i) => element("div", { class: `mdst-${part}` }, ...rows[i]));
    });
  }
}

/** @param {Bar} bar */
function column({ label, value, height, start, high, mark, afterGap }) {
  const [now, before] = [element("b", {}, element("span", {}, value)), element("i")];
  now.style.height = `${100 * height}%`;
  before.style.height = `${100 * (start ?? 0)}%`;
  const plot = element("div", mark ? { "data-mark": mark } : {}, now, ...(start ? [before] : []));
  const made = element("div", { class: "mdst-column" }, plot, element("small", {}, label.replace("–", "–\n")));
  made.classList.toggle("mdst-high", high);
  made.classList.toggle("mdst-after-gap", Boolean(afterGap));
  return made;
}

/** Only degrees that occur get a bar, and many are gathered into ever wider ranges. @param {Replay} replay @param {Frame} frame @param {boolean} plain */
function degreeChart(replay, frame, plain) {
  const [start, now] = [replay.frames[0], frame].map(({ histogram }) => replay.histograms[histogram]);
  const degrees = [...new Set([...start, ...now].map(([degree]) => degree))].sort((a, b) => a - b);
  const [k, top] = [frame.k ?? Infinity, degrees[degrees.length - 1]];
  const widening = Array.from({ length: MOST_BARS - 2 }, (_, i) => Math.round(top ** (i / (MOST_BARS - 2))));
  const many = degrees.length > MOST_BARS;
  const lows = many ? [...new Set([0, 2, ...widening, k])].filter((low) => low <= top).sort((a, b) => a - b) : degrees;
  const ranges = lows
    .map((low, i) => {
      const high = many ? (lows[i + 1] ?? top + 1) - 1 : low;
      const [before, after] = [start, now].map((counts) =>
        counts.reduce((sum, [degree, count]) => sum + (degree >= low && degree <= high ? count : 0), 0),
      );
      return { low, high, before, after };
    })
    .filter(({ before, after }) => before + after);
  const logarithmic = replay.vertices >= LOGARITHMIC_FROM_VERTICES;
  const tallest = logarithmic ? replay.vertices : Math.max(1, ...replay.histograms.flat().map(([, count]) => count));
  /** @param {number} count */
  const height = (count) => (logarithmic ? Math.log1p(count) / Math.log1p(tallest) : count / tallest);
  /** @type {Bar[]} */
  const bars = ranges.map(({ low, high, before, after }, i) => ({
    label: low === high ? String(low) : `${low}–${high}`,
    value: after ? briefly(after) : "",
    height: height(after),
    start: replay.frames.length > 1 ? height(before) : 0,
    high: plain ? low <= frame.delta && frame.delta <= high : low >= k,
    mark: low >= k && !(ranges[i - 1]?.low >= k) ? `k = ${formatted(k)}` : "",
    afterGap: low > ranges[i - 1]?.high + 1,
  }));
  const keys = replay.frames.length > 1 ? [element("b"), "now", element("i"), "at the start"] : [];
  return {
    heading: [element("span", {}, `${plain ? "How many " : ""}vertices${logarithmic ? " (log scale)" : ""}`), ...keys],
    bars,
    axis: plain ? "tree edges at a vertex" : "degree in T",
  };
}

/** @param {NonNullable<Frame["chart"]>} chart */
function ownChart({ x, y, x_title, y_title, chosen }) {
  const values = y.filter((value) => value !== null);
  const [low, high] = [Math.max(0, Math.min(...values) - 2), Math.max(...values)];
  /** @type {Bar[]} */
  const bars = x.map((at, i) => {
    const value = y[i];
    const height = value === null ? 0 : (value - low) / (high - low || 1);
    return {
      label: String(at),
      value: value?.toFixed(1) ?? "",
      height,
      high: at === chosen,
      mark: at === chosen ? "k" : "",
    };
  });
  return { heading: [element("span", {}, y_title)], bars, axis: x_title };
}
