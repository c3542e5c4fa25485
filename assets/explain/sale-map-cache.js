// @ts-check
// The pieces of the sale map that Python has sent, read as a tree of price sequences.

/** @import { BranchView, LevelsView, Trail } from "../types/explain.js" */
/**
 * A price in its place in the tree. Its figures are for the whole sale.
 * @typedef {{ path: string[], branch: BranchView, earned: string, least: string, most: string,
 *   trails: Trail[] }} Step
 */

import { exceeds, plus } from "../stage/exact.js";

/** @param {string[]} path */
export const keyOf = (path) => path.join(" ");

/** @param {string[]} path @param {string[]} start */
export const startsWith = (path, start) => start.every((price, place) => price === path[place]);

export class SaleMapCache {
  /** @type {Map<string, LevelsView>} */
  pieces = new Map();
  /** @type {Trail[]} */
  trails = [];
  /** No sale earns more, whatever a level's own search could prove. */
  ceiling = "";

  /** @param {LevelsView} piece */
  add(piece) {
    this.pieces.set(keyOf(piece.after), piece);
  }

  /** The branches after these prices, if they have come. @param {string[]} path */
  level(path) {
    for (const { after, states } of this.pieces.values()) {
      if (!startsWith(path, after)) continue;
      /** @type {BranchView[] | undefined} */
      let level = states[0];
      for (const price of path.slice(after.length))
        level = states[`${level?.find((branch) => branch.price === price)?.next}`];
      if (level) return level;
    }
    return undefined;
  }

  /** What can follow a step, or the start. @param {Step} [before] @returns {Step[] | undefined} */
  choices(before) {
    const { path: posted = [], earned = "0" } = before ?? {};
    return this.level(posted)?.map((branch) => {
      const path = [...posted, branch.price];
      const on = this.trails.filter((trail) => startsWith(trail.prices, path));
      // Past the map's limit, a strategy may have found more than this level's search did.
      const known = [plus(earned, branch.least), ...on.map((trail) => trail.revenue)];
      const least = known.reduce((a, b) => (exceeds(b, a) ? b : a));
      const most = plus(earned, branch.most);
      // The optimal strategy posts one sequence, but every price that ties with it gets its mark.
      const tied = least === this.ceiling ? this.trails.find((trail) => trail.isOptimal) : null;
      return {
        path,
        branch,
        earned: plus(earned, branch.revenue),
        least,
        most: this.ceiling && exceeds(most, this.ceiling) ? this.ceiling : most,
        trails: this.trails.filter((trail) => trail === tied || on.includes(trail)),
      };
    });
  }

  /** As far along the path as is known. @param {string[]} path */
  steps(path) {
    /** @type {Step[]} */
    const steps = [];
    for (const price of path) {
      const step = this.choices(steps.at(-1))?.find((each) => each.branch.price === price);
      if (!step) break;
      steps.push(step);
    }
    return steps;
  }
}

/** Highest total first; on a tie, a marked one and then the higher price. @param {Step[]} steps */
export function ranked(steps) {
  /** @param {Step} a @param {Step} b */
  const order = (a, b) =>
    a.least === b.least ? b.trails.length - a.trails.length : exceeds(a.least, b.least) ? -1 : 1;
  return [...steps].sort(order);
}
