/** The plotly figures beside the graph. */

/** @import {Frame, Replay, Theme} from "../types.js" */

const LOGARITHMIC_FROM_VERTICES = 120;
const LOGARITHMIC_FROM_DEGREE = 60;
const AXIS = { fixedrange: true, zeroline: false, showgrid: false, automargin: false };

/** @param {Theme} theme @param {number} size Of the type. */
function commonLayout({ colours, font }, size) {
  return {
    margin: { l: 3.9 * size, r: size, t: 1.4 * size, b: 2.9 * size },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    font: { family: font, size, color: colours.ink },
    showlegend: false,
    barmode: "overlay",
    dragmode: false,
  };
}

/** A step's own chart, with the chosen bar picked out. @param {NonNullable<Frame["chart"]>} chart @param {Theme} theme @param {number} size */
export function chartFigure({ x, y, x_title, y_title, chosen }, theme, size) {
  const color = x.map((at) => (at === chosen ? theme.colours.red : theme.colours.faint));
  const text = x.map((at, i) => (y[i] === null ? "" : `${at === chosen ? "k: " : ""}${y[i].toFixed(1)}`));
  const values = y.filter((value) => value !== null);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  /** @param {string} words */
  const title = (words) => ({ text: words, standoff: 2, font: { size } });
  return {
    data: [
      { type: "bar", x, y, text, marker: { color }, textposition: "outside", cliponaxis: false, hoverinfo: "skip" },
    ],
    layout: {
      ...commonLayout(theme, size),
      xaxis: {
        ...AXIS,
        title: title(x_title),
        dtick: Math.ceil(x.length / 6),
        tickformat: "d",
        range: [x[0] - 0.6, x[0] + x.length - 0.4],
      },
      yaxis: {
        ...AXIS,
        title: title(y_title),
        range: [Math.max(0, low - 2), high + 0.1 * (high - low + 2)],
        nticks: 4,
      },
    },
  };
}

/**
 * The axes are the same at every step, so that the bars are seen to move.
 * @param {Replay} replay @param {Frame} frame @param {Theme} theme @param {number} size
 */
export function histogramFigure(replay, frame, theme, size) {
  const { colours } = theme;
  const top = Math.max(replay.frames[0].delta, frame.delta, 2);
  const [logX, logY] = [top >= LOGARITHMIC_FROM_DEGREE, replay.vertices >= LOGARITHMIC_FROM_VERTICES];
  const k = frame.k ?? Infinity;
  const counts = new Map(replay.histograms[frame.histogram]);
  // Empty bars are listed too, because plotly's quick redraw does not style bars that are new to it.
  const degrees = logX ? [...counts.keys()].filter(Boolean) : Array.from({ length: top + 1 }, (_, degree) => degree);
  const bars = degrees.map((degree) => [degree, counts.get(degree) ?? 0]);
  const tallest = logY
    ? replay.vertices
    : Math.max(1, ...replay.histograms.flatMap((all) => all.map(([, count]) => count)));
  // Positions are worked out here, because plotly's own log axis makes the bars of high degrees too thin to see.
  /** @param {number} degree */
  const x = (degree) => (logX ? Math.log10(degree) : degree);
  const decades = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];
  const decadeNames = ["1", "10", "100", "1k", "10k", "100k", "1M", "10M"];
  /** @param {boolean} high */
  const trace = (high) => {
    const chosen = bars.filter(([degree]) => degree >= k === high);
    const common = {
      x: chosen.map(([degree]) => x(degree)),
      y: chosen.map(([, count]) => count),
      customdata: chosen.map(([degree]) => degree),
      hovertemplate: "degree %{customdata}: %{y}<extra></extra>",
    };
    const color = high ? colours.red : colours.faint;
    if (!logX) {
      const text = top <= 20 && !logY ? common.y.map((count) => String(count || " ")) : undefined;
      return {
        ...common,
        type: "bar",
        width: 0.8,
        marker: { color },
        text,
        textposition: "outside",
        cliponaxis: false,
      };
    }
    const stems = {
      x: common.x.flatMap((at) => [at, at, null]),
      y: common.y.flatMap((count) => [logY ? 0.5 : 0, count, null]),
    };
    const customdata = common.customdata.flatMap((degree) => [degree, degree, null]);
    return {
      ...common,
      ...stems,
      customdata,
      type: "scatter",
      mode: "lines",
      hoverinfo: "skip",
      hovertemplate: "",
      line: { color, width: 3 },
    };
  };
  const marker = k <= top ? x(k - 0.5) : undefined;
  return {
    data: [trace(false), trace(true)],
    layout: {
      ...commonLayout(theme, size),
      xaxis: {
        ...AXIS,
        title: { text: logX ? "degree in T (log scale)" : "degree in T", standoff: 2, font: { size } },
        range: logX ? [-0.1, x(top) + 0.1] : [counts.has(0) ? -0.6 : 0.4, top + 0.6],
        ...(logX ? { tickvals: decades.map(x), ticktext: decadeNames } : { dtick: Math.ceil(top / 17) }),
      },
      yaxis: {
        ...AXIS,
        title: { text: logY ? "vertices (log)" : "vertices", standoff: 2, font: { size } },
        ...(logY
          ? { type: "log", range: [-0.3, Math.log10(tallest)], tickvals: decades, ticktext: decadeNames }
          : { type: "linear", range: [0, 1.2 * tallest], nticks: 4, tickformat: "d" }),
      },
      shapes:
        marker === undefined
          ? []
          : [
              {
                type: "line",
                x0: marker,
                x1: marker,
                y0: 0,
                y1: 1,
                yref: "paper",
                line: { color: colours.red, width: 1.5, dash: "dot" },
              },
            ],
      annotations:
        marker === undefined
          ? []
          : [
              {
                x: marker,
                y: 1,
                yref: "paper",
                yanchor: "bottom",
                borderpad: 0,
                text: `k = ${k}`,
                showarrow: false,
                font: { color: colours.red },
              },
            ],
    },
  };
}
