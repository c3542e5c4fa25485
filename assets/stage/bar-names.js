// @ts-check
// The names under the value bars.

import { called } from "../common/amounts.js";
import { isFew } from "./bar-geometry.js";

/** @import { GraphView } from "../types/views.js" */
/** @import { Bar } from "./bar-geometry.js" */

/**
 * A name for each bar, or null. Those of a few people are shortened to fit, if that still tells them apart.
 * @param {GraphView} graph @param {Bar[]} bars @param {(text: string) => number} widthOf
 */
export function barNames(graph, bars, widthOf) {
  if (graph.grouped || !bars.length) return null;
  const fits = (/** @type {string} */ text) => widthOf(text) < bars[0].w - 2;
  const whole = bars.map(({ node }) => called(graph.nodes[node]));
  if (whole.every(fits)) return whole;
  if (!isFew(graph)) return null;
  const ways = [firstWord, initials].map((way) =>
    whole.map((name) => (fits(name) ? name : cut(way(name), fits))),
  );
  return ways.find((names) => new Set(names).size === names.length && names.every(fits)) ?? null;
}

/** @param {string} name */
function firstWord(name) {
  return name.split(" ")[0];
}

/** @param {string} name */
function initials(name) {
  return name
    .split(/[\s-]/)
    .map(([first]) => first ?? "")
    .join("");
}

/** @param {string} text @param {(text: string) => boolean} fits */
function cut(text, fits) {
  if (fits(text)) return text;
  const letters = [...text].slice(0, 20);
  while (letters.length > 1 && !fits(`${letters.join("")}.`)) letters.pop();
  return `${letters.join("")}.`;
}
