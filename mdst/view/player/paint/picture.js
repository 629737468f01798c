/** Paints a picture, from the bottom up. */

import { placeLabels } from "../arrange/labels.js";
import { paintGround, paintLinks, strokeEdges } from "./edges.js";
import { measureOn, paintLabel } from "./labels.js";
import { paintBusyDots, paintShapes } from "./shapes.js";

/** @import {Label, Picture, Theme} from "../types.js" */

const UNDER_THE_TREE = ["path", "spare", "bundle", "context"];

/**
 * @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {Picture} picture
 * @param {number} progress Of a swap, from 0 to 1. @param {import("./raster.js").Raster} [raster] For speed in a crowd.
 * @returns {Label[]} The labels that had room.
 */
export function paintPicture(ctx, theme, picture, progress, raster) {
  const [under, over] = [true, false].map((low) =>
    picture.links.filter(({ look }) => UNDER_THE_TREE.includes(look) === low),
  );
  if (picture.twin) paintPicture(ctx, theme, picture.twin, 1, raster);
  paintGround(ctx, theme, picture);
  paintLinks(ctx, theme, picture, under, 1);
  const dense = picture.edges && !picture.edges.present && picture.edges.ends.length > 2 * theme.sizes.allShapesUpTo;
  if (raster && (picture.crowded || dense)) raster.paintEdges(ctx, theme, picture);
  else strokeEdges(ctx, theme, picture);
  if (picture.crowded) paintBusyDots(ctx, theme, picture);
  paintLinks(ctx, theme, picture, over, progress);
  paintShapes(ctx, theme, picture);
  const labels = placeLabels(picture, measureOn(ctx, theme));
  for (const label of labels) paintLabel(ctx, theme, label);
  return labels;
}
