/** The tree view's places. mdst/view/content/tree.py explains the method, and a test holds the two together. */

import { Hung } from "./hung.js";

/** @import {Cursor} from "../state/cursor.js" */
/** @typedef {Record<string, number>} Settings */

/** Within `width` × `height`, from the origin. @param {Cursor} cursor @param {number} width @param {number} height */
export function treePlaces(cursor, width, height) {
  const { plots, looks } = cursor.replay;
  const hung = new Hung(cursor);
  const at = new Float64Array(2 * cursor.vertices);
  const gap = plots.length > 1 ? Math.sqrt((width * height) / cursor.vertices) : 0;
  for (const [root, x, y, across, down] of plots) {
    const box = [across * width, down * height];
    const inner = box.map((side) => side - Math.min(0.6 * side, gap));
    hung.hangFrom(root);
    hung.hangFrom(hung.centroid());
    const meanDepth = hung.rows.reduce((sum, row, depth) => sum + depth * row.length, 0) / hung.count;
    const shallow = meanDepth <= Math.max(looks.tree.ringsAtLeast, looks.tree.ringsPerDoubling * Math.log2(hung.count));
    if (shallow) inRings(at, hung, looks.tree);
    else inRibbon(at, hung, looks.tree, Math.max(...inner), Math.min(...inner), inner[0] < inner[1] ? 1 : 0);
    fillPlot(at, hung, 0, x * width + box[0] / 2, inner[0]);
    fillPlot(at, hung, 1, y * height + box[1] / 2, inner[1]);
  }
  return at;
}

/** @param {Float64Array} at @param {Hung} hung @param {number} axis @param {number} centre @param {number} extent */
function fillPlot(at, { order, count }, axis, centre, extent) {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < count; i++) {
    low = Math.min(low, at[2 * order[i] + axis]);
    high = Math.max(high, at[2 * order[i] + axis]);
  }
  const stretch = extent / Math.max(high - low, 1e-3);
  for (let i = 0; i < count; i++)
    at[2 * order[i] + axis] = centre + (at[2 * order[i] + axis] - (low + high) / 2) * stretch;
}

/** @param {number} start @param {number} wish @param {number} limit */
const towards = (start, wish, limit) => start + (wish - start) / Math.sqrt(1 + ((wish - start) / limit) ** 2);

/** Sets each vertex's `wish`. @param {Hung} hung @param {ArrayLike<number>} row */
function spread({ size, wish }, row) {
  let total = 0;
  for (let i = 0; i < row.length; i++) {
    const weight = Math.sqrt(size[row[i]]);
    total += weight;
    wish[row[i]] = total - weight / 2;
  }
  for (let i = 0; i < row.length; i++) wish[row[i]] /= total;
}

/** @param {Float64Array} at @param {Hung} hung @param {Settings} settings @param {ArrayLike<number>} row @param {number} crowding */
function stagger(at, { size, parent }, settings, row, crowding) {
  const tiers = Math.min(settings.mostTiers, Math.floor(crowding));
  for (let place = 0; tiers > 1 && place < row.length; place++) {
    const vertex = row[place];
    if (size[vertex] !== 1) continue;
    const share = 1 - (settings.tierDepth * (place % tiers)) / tiers;
    for (let axis = 0; axis < 2; axis++) {
      const from = at[2 * parent[vertex] + axis];
      at[2 * vertex + axis] = from + share * (at[2 * vertex + axis] - from);
    }
  }
}

/** @param {Float64Array} at @param {Hung} hung @param {Settings} settings */
function inRings(at, hung, settings) {
  const { rows, parent, size, count, wish, along: turn, wedge, filled } = hung;
  const root = rows[0][0];
  at[2 * root] = at[2 * root + 1] = filled[root] = 0;
  wedge[root] = 1;
  for (let depth = 1, within = 1, inner = 0; depth < rows.length; depth++) {
    const row = rows[depth];
    within += row.length;
    let radius = depth / (rows.length - 1);
    radius += settings.ringsByArea * (Math.sqrt(within / count) - radius);
    const limit = Math.acos(inner / radius) / (2 * Math.PI);
    spread(hung, row);
    for (let i = 0; i < row.length; i++) {
      const vertex = row[i];
      const above = parent[vertex];
      wedge[vertex] = (wedge[above] * size[vertex]) / (size[above] - 1);
      filled[vertex] = filled[above];
      filled[above] += wedge[vertex];
      let wanted = filled[vertex] + wedge[vertex] / 2;
      wanted += settings.ringEvenness * (wish[vertex] - wanted);
      turn[vertex] = depth === 1 ? wanted : towards(turn[above], wanted, limit);
      at[2 * vertex] = radius * Math.cos(2 * Math.PI * turn[vertex]);
      at[2 * vertex + 1] = radius * Math.sin(2 * Math.PI * turn[vertex]);
    }
    stagger(at, hung, settings, row, (settings.ringCrowding * row.length) / (radius * Math.sqrt(count)));
    inner = radius;
  }
}

/**
 * @param {Float64Array} at @param {Hung} hung @param {Settings} settings
 * @param {number} width @param {number} height @param {number} forward The axis along which the laps run.
 */
function inRibbon(at, hung, settings, width, height, forward) {
  const { parent, count, wish, along: lane } = hung;
  const { rows, middle } = hung.bothWays();
  const gaps = rows.slice(1).map((row, i) => Math.max(rows[i].length, row.length) ** settings.runUp);
  const { rungs, laps } = rungsOf(rows, gaps, settings, width, height, count);
  const margin = laps > 1 ? settings.verge : 0;
  const spacing = Math.sqrt((width * height) / count);
  lane[rows[middle][0]] = 0.5;
  for (let turn = 0; turn < rows.length; turn++) {
    const depth = middle + turn < rows.length ? middle + turn : rows.length - 1 - turn;
    const row = rows[depth];
    const { x0, y0, x1, y1, thick, unit } = rungs[depth];
    const limit = (settings.ribbonSwerve * unit * gaps[depth > middle ? depth - 1 : depth]) / thick;
    spread(hung, row);
    for (let i = 0; i < row.length; i++) {
      const vertex = row[i];
      lane[vertex] = towards(lane[parent[vertex]], wish[vertex], limit);
      const share = margin + (1 - 2 * margin) * lane[vertex];
      at[2 * vertex + forward] = x0 + share * (x1 - x0);
      at[2 * vertex + 1 - forward] = y0 + share * (y1 - y0);
    }
    stagger(at, hung, settings, row, (spacing * row.length) / thick);
  }
}

/**
 * @param {ArrayLike<number>[]} rows @param {number[]} gaps @param {Settings} settings
 * @param {number} width @param {number} height @param {number} count
 */
function rungsOf(rows, gaps, settings, width, height, count) {
  const runs = [0];
  for (const gap of gaps) runs.push(runs[runs.length - 1] + gap);
  const wanted = settings.folding * rows.length * Math.sqrt(height / width / count);
  const most = Math.max(1, Math.min(Math.floor(rows.length / 3), Math.floor(wanted + 0.5)));
  /** @type {number[][]} */
  const laps = [[]];
  runs.forEach((run, depth) => {
    const full = run * most > runs[gaps.length] * laps.length;
    if (laps[laps.length - 1].length > 1 && laps.length < most && full) laps.push([]);
    laps[laps.length - 1].push(depth);
  });
  const loads = laps.map((lap) => lap.reduce((sum, depth) => sum + rows[depth].length + 1, 0) / lap.length);
  const allLoads = loads.reduce((sum, load) => sum + load);

  const rungs = [];
  const bend = Math.min(width / 4, height / laps.length);
  const quarter = settings.turnLength * bend;
  for (let which = 0, top = 0; which < laps.length; which++) {
    const lap = laps[which];
    const thick = (height * loads[which]) / allLoads;
    const [first, last] = [Number(which > 0), Number(which < laps.length - 1)];
    const straight = width - bend * (first + last);
    const unit = (straight + quarter * (first + last)) / (runs[lap[lap.length - 1]] - runs[lap[0]] + 1);
    for (const depth of lap) {
      const along = unit * (runs[depth] - runs[lap[0]] + 0.5) - quarter * first;
      const x = bend * first + Math.max(0, Math.min(straight, along));
      const swing = ((Math.PI / 2) * (Math.min(0, along) * first + Math.max(0, along - straight) * last)) / quarter;
      const reach = swing && bend * Math.sin(swing);
      const rise = swing && thick * (1 - Math.cos(swing));
      const upperX = swing > 0 ? x + reach : x;
      const upperY = swing > 0 ? top + rise : top;
      const lowerX = swing < 0 ? x + reach : x;
      const lowerY = swing < 0 ? top + thick - rise : top + thick;
      rungs.push(
        which % 2
          ? { x0: width - lowerX, y0: lowerY, x1: width - upperX, y1: upperY, thick, unit }
          : { x0: upperX, y0: upperY, x1: lowerX, y1: lowerY, thick, unit },
      );
    }
    top += thick;
  }
  return { rungs, laps: laps.length };
}
