// @ts-check
// The network after some prices. A waiting person's value is the price of their branch.

/** @import { GraphView } from "../types/views.js" */
/** @import { SaleMapCache } from "./sale-map-cache.js" */

import { brief } from "../common/amounts.js";
import { LIVE, PAYING, SPENT } from "../common/paint-links.js";
import { BUYING, OWNER, WAITING } from "../common/paint-nodes.js";

/** @param {GraphView} graph @param {SaleMapCache} saleMap @param {string[]} path */
export function lookAfter(graph, saleMap, path) {
  const states = graph.nodes.map(() => WAITING);
  let texts = graph.nodes.map((node) => node.worth);
  let before = texts;
  const free = new Set();
  path.forEach((price, round) => {
    for (const branch of saleMap.level(path.slice(0, round)) ?? []) {
      const isLit = round === path.length - 1 && price !== "0";
      for (const node of branch.marginal) states[node] = isLit ? BUYING : OWNER;
      if (price === "0") for (const node of branch.marginal) free.add(node);
      if (branch.price === price) break;
    }
    before = texts;
    const next = saleMap.level(path.slice(0, round + 1));
    if (!next) return; // until it comes, the values are those at which the buyers bought
    texts = before.map((text, node) => (states[node] === WAITING ? "0" : text));
    for (const branch of next) for (const node of branch.marginal) texts[node] = branch.price;
  });
  const fallen = [...texts.keys()].filter((node) => texts[node] !== before[node]);
  const links = graph.edges.map(({ from, to }) => {
    const ends = [states[from], states[to]];
    return ends.includes(OWNER) ? SPENT : ends.includes(BUYING) ? PAYING : LIVE;
  });
  return {
    states,
    texts,
    links,
    free,
    was: new Map(fallen.map((node) => [node, brief(before[node])])),
  };
}
