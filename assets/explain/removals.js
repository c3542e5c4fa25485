// @ts-check
// The rows of What if?'s two tables: every person and every link, and the orders they can be put in.

/** @import { Effect, InfluenceView } from "../types/explain.js" */
/** @import { GraphView } from "../types/views.js" */
/**
 * A person with their value, or a link with its weight. It has no `effect` until that is worked
 * out, and no `amount` if the network is too large for it to be drawn.
 * @typedef {{ subject: string[], name: string, amount?: string, effect?: Effect }} Removal
 */
/** @typedef {{ by: "name" | "amount" | "change", falling: boolean }} Order */

import { called } from "../common/amounts.js";
import { exceeds } from "../stage/exact.js";

const names = new Intl.Collator("en", { numeric: true });

/** The same for a link from either end. @param {string[]} subject */
export const idOf = (subject) => JSON.stringify(subject.toSorted());

/** @param {string[]} subject */
export function nameOf(subject) {
  const ends = subject.map((label) => called({ label }));
  return subject[0] === subject[1] ? `inside ${ends[0]}` : ends.join("–");
}

/** @param {GraphView} graph @param {InfluenceView} [influence] */
export function removalsOf({ nodes, edges }, influence) {
  /** @param {{ subject: string[], amount: string }[]} drawn @param {Effect[]} effects */
  const joined = (drawn, effects = []) => {
    /** @type {Map<string, Removal>} */
    const rows = new Map();
    for (const part of [
      ...drawn,
      ...effects.map((effect) => ({ subject: effect.subject, effect })),
    ]) {
      const id = idOf(part.subject);
      rows.set(id, { ...rows.get(id), ...part, name: nameOf(part.subject) });
    }
    return [...rows.values()];
  };
  const people = nodes.map(({ label, worth }) => ({ subject: [label], amount: worth }));
  const links = edges.map(({ from, to, weight }) => ({
    subject: [nodes[from].label, nodes[to].label],
    amount: weight,
  }));
  return { people: joined(people, influence?.people), links: joined(links, influence?.links) };
}

/** Rows that lack the figure come last, whichever way the rest run. @param {Removal[]} rows @param {Order} order */
export function sorted(rows, { by, falling }) {
  const way = falling ? -1 : 1;
  if (by === "name") return rows.toSorted((a, b) => way * names.compare(a.name, b.name));
  /** @param {Removal} row */
  const figure = ({ amount, effect }) =>
    by === "amount" ? amount : effect && `${effect.sign < 0 ? "-" : ""}${effect.change}`;
  return rows.toSorted((a, b) => {
    const [x, y] = [figure(a), figure(b)];
    if (!x || !y) return Number(!x) - Number(!y);
    return x === y ? 0 : exceeds(x, y) ? way : -way;
  });
}
