/** The curves of links, and the directions in which they leave a shape. */

/** @import {Link, Picture, Shape} from "../types.js" */

/** The point at a share t of the way along a link. @param {Float64Array} at @param {Link} link @param {number} t */
export function alongLink(at, link, t) {
  const control = controlPoint(at, link);
  return [0, 1].map(
    (axis) => (1 - t) ** 2 * at[2 * link.a + axis] + 2 * t * (1 - t) * control[axis] + t * t * at[2 * link.b + axis],
  );
}

/** @param {Float64Array} at @param {Link} link */
export function controlPoint(at, { a, b, bend }) {
  const [dx, dy] = [at[2 * b] - at[2 * a], at[2 * b + 1] - at[2 * a + 1]];
  return [at[2 * a] + dx / 2 + dy * bend, at[2 * a + 1] + dy / 2 - dx * bend];
}

/** The angles at which edges leave a shape, in order. @param {Picture} picture @param {Shape} shape */
export function edgeAngles({ at, links, shapes, whole, cursor, edges }, shape) {
  const own = whole ? shape.vertex : shapes.indexOf(shape);
  const { ends, looks } = cursor.replay;
  /** @type {number[][]} */
  const targets = [];
  if (!whole) {
    for (const link of links) if (link.a === own || link.b === own) targets.push(controlPoint(at, link));
  } else if (cursor.vertices <= looks.sizes.edgesAvoidedUpTo) {
    // Where every edge is drawn they all count, so that a swap does not move a name.
    const all = !edges?.present || links.some(({ look }) => look === "spare");
    ends.forEach((end, i) => {
      if (end === own && (all || cursor.tree[i >> 1])) targets.push([at[2 * ends[i ^ 1]], at[2 * ends[i ^ 1] + 1]]);
    });
  }
  return targets.map(([x, y]) => Math.atan2(y - shape.y, x - shape.x)).sort((a, b) => a - b);
}

/** Where a shape's stubs point: fanned out in the widest gap between its links. @param {Picture} picture @param {Shape} shape */
export function stubAngles(picture, shape) {
  const { mostStubs, stubSpread } = picture.cursor.replay.looks.sizes;
  const angles = edgeAngles(picture, shape);
  let [from, gap] = [Math.PI / 2, angles.length ? 0 : 2 * Math.PI];
  angles.forEach((angle, i) => {
    const wide = (angles[i + 1] ?? angles[0] + 2 * Math.PI) - angle;
    if (wide > gap + 1e-6) [from, gap] = [angle, wide];
  });
  const count = Math.min(shape.stubs, mostStubs);
  const apart = Math.min(stubSpread, gap / (count + 1));
  return Array.from({ length: count }, (_, i) => from + gap / 2 + apart * (i - (count - 1) / 2));
}
