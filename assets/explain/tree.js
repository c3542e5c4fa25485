// @ts-check
// Where the map's prices stand: a column for each round, and a row for each choice.

/** @import { SaleMapCache, Step } from "./sale-map-cache.js" */
/**
 * A step, or the offer of `hidden` more after `parent`.
 * @typedef {{ column: number, row: number, parent?: Spot, step?: Step, hidden?: number }} Spot
 */

import { keyOf, ranked } from "./sale-map-cache.js";

const DEEPEST_WHOLE = 6;
const LOOK_AHEAD = 8; // levels opened past the chosen price, along the best ones
const ROWS_AHEAD = 3; // in a level that cannot be reached with the next price

/** Every sequence at once, or null if that takes more than `rows`. @param {SaleMapCache} saleMap @param {number} rows */
export function wholeTree(saleMap, rows) {
  /** @type {Spot[]} */
  const spots = [];
  let row = 0;
  /** @param {number} column @param {Spot} [parent] @returns {boolean} whether it fits */
  const grow = (column, parent) => {
    const choices = saleMap.choices(parent?.step);
    if (!choices || column > DEEPEST_WHOLE) return false;
    if (!choices.length) return ++row <= rows;
    return choices.every((step) => {
      const spot = { column, row, parent, step };
      spots.push(spot);
      return grow(column + 1, spot);
    });
  };
  return grow(0) ? spots : null;
}

/**
 * One level for each price of the path. A long level keeps its marked, chosen and best prices.
 * @param {SaleMapCache} saleMap @param {string[]} path @param {number} rows
 * @param {Map<string, number>} unfolded how many more are wanted after each path
 */
export function openedTree(saleMap, path, rows, unfolded) {
  /** @type {Spot[]} */
  const spots = [];
  /** @type {Spot | undefined} */
  let parent;
  for (let column = 0; column < path.length + LOOK_AHEAD; column++) {
    const choices = saleMap.choices(parent?.step);
    if (!choices?.length) break;
    const order = ranked(choices);
    const followed = choices.find((step) => step.branch.price === path[column]) ?? order[0];
    const usual = column > path.length ? ROWS_AHEAD : rows;
    const room = usual + (unfolded.get(keyOf(parent?.step?.path ?? [])) ?? 0);
    const kept = new Set([followed, order[0], ...choices.filter((step) => step.trails.length)]);
    for (const step of order) if (choices.length <= room || kept.size < room - 1) kept.add(step);
    const shown = choices.filter((step) => kept.has(step));
    const level = shown.map((step, row) => ({ column, row, parent, step }));
    spots.push(...level);
    const hidden = choices.length - shown.length;
    if (hidden) spots.push({ column, row: shown.length, parent, hidden });
    parent = level[shown.indexOf(followed)];
  }
  return spots;
}

/** The earliest of the prices that tie with another for the best total. @param {Spot[]} spots */
export function firstTie(spots) {
  const best = spots.filter(({ step }) => step?.trails.some((trail) => trail.isOptimal));
  return best.find((spot) => best.some((other) => other !== spot && other.parent === spot.parent));
}
