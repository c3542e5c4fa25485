// @ts-check
// The staircase R, R/2, R/3, … over the sorted bars, which no bar can pass if R is the best rectangle.

import { ratio } from "../common/amounts.js";

/** @import { themeOf } from "../common/theme.js" */
/** @import { Chart } from "./bar-geometry.js" */
/** @import { Pen } from "./pen.js" */

const MOST_LABELLED = 8;

/** A mark that is off the scale stands at its top, with an arrow.
 * @param {Pen} pen @param {ReturnType<typeof themeOf>} theme @param {Chart} chart @param {string} cap */
export function paintCaps(pen, theme, { bars, plot, floor, top, size }, cap) {
  const roof = 2.6 * size;
  let free = 0; // where the last label ended
  if (floor - plot.h * ratio(cap, top) < roof)
    pen.write("↑ too high to draw", plot.x + plot.w, size, "right", { colour: theme.accent });
  bars.forEach(({ x, w }, place) => {
    const mark = floor - (plot.h * ratio(cap, top)) / (place + 1);
    const y = Math.max(roof, mark);
    pen.fill({ x, y, w, h: floor - y }, theme.accent, 0.13);
    if (mark >= roof) pen.fill({ x, y: y - 2, w, h: 2.5 }, theme.accent);
    const text = `${place ? `R/${place + 1}` : "R"}${mark < roof ? "↑" : ""}`;
    const half = pen.widthOf(text) / 2;
    if (x + w / 2 - half < free || place >= MOST_LABELLED) return;
    pen.write(text, x + w / 2, y - 6, "center", { colour: theme.accent, weight: 700 });
    free = x + w / 2 + half + 2;
  });
}
