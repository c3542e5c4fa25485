// @ts-check
// The network as a table for screen readers: each person's value, state and friends.

import { brief, called } from "../common/amounts.js";
import { el, setText } from "../common/dom.js";

/** @import { GraphView } from "../types/views.js" */

const MOST_FRIENDS = 40;
const MOST_AT_ONCE = 300; // a longer table is slow to lay out, so it waits until stepping rests
const REST_MILLISECONDS = 700;

export class People {
  body = el("tbody");
  table = el("table", {}, this.body);
  root = el("div", { class: "pnc-unseen" }, this.table);
  /** @type {GraphView | undefined} */
  graph = undefined;
  timer = 0;

  /** @param {string[]} described  the heads of the two columns that `show` is told about */
  constructor(described = ["Value", "State"]) {
    const heads = ["Person", ...described, "Friends"];
    const cells = heads.map((head) => el("th", { scope: "col" }, head));
    this.table.createTHead().append(el("tr", {}, ...cells));
  }

  /**
   * @param {string} about  what tells this table from any other on the page
   * @param {GraphView} graph
   * @param {(node: number) => [value: string, state: string]} describe
   */
  show(about, graph, describe) {
    this.table.ariaLabel = `The people: ${about}`;
    clearTimeout(this.timer);
    if (graph.nodes.length <= MOST_AT_ONCE) this.#fill(graph, describe);
    else this.timer = setTimeout(() => this.#fill(graph, describe), REST_MILLISECONDS);
  }

  /** @param {GraphView} graph @param {(node: number) => string[]} describe */
  #fill(graph, describe) {
    if (graph !== this.graph) this.body.replaceChildren(...rows(graph));
    this.graph = graph;
    [...this.body.rows].forEach(({ cells }, node) => {
      const [value, state] = describe(node);
      setText(cells[1], brief(value, 30));
      setText(cells[2], state);
    });
  }
}

/** @param {GraphView} graph */
function rows({ nodes, edges, weighted }) {
  const friends = nodes.map(() => /** @type {string[]} */ ([]));
  for (const { from, to, weight } of edges) {
    const strength = weighted ? ` (weight ${brief(weight, 30)})` : "";
    friends[from].push(called(nodes[to]) + strength);
    if (from !== to) friends[to].push(called(nodes[from]) + strength);
  }
  return nodes.map((node, place) => {
    const size = (node.people ?? "1") === "1" ? "" : ` (${brief(node.people ?? "", 30)} people)`;
    const name = el("th", { scope: "row" }, called(node) + size);
    return el("tr", {}, name, el("td"), el("td"), el("td", {}, listed(friends[place])));
  });
}

/** @param {string[]} friends */
function listed(friends) {
  const more = friends.length - MOST_FRIENDS;
  if (more > 0) return `${friends.slice(0, MOST_FRIENDS).join(", ")} and ${more} more`;
  return friends.join(", ") || "none";
}
