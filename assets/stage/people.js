// @ts-check
// The network as a table for screen readers: each person's value, state and friends.

import { brief, called } from "../common/amounts.js";
import { el, setText } from "../common/dom.js";
import { BUYING, OWNER, TEMPTED } from "../common/paint-nodes.js";
import { capitalised, headcount, money, withCurrency } from "../common/story.js";

/** @import { GraphView, NodeView, StoryView } from "../types/views.js" */

const MOST_FRIENDS = 40;
const MOST_AT_ONCE = 100; // a longer table is slow to lay out, so it waits until stepping rests
const REST_MILLISECONDS = 700;

export class People {
  body = el("tbody");
  table = el("table", {}, this.body);
  root = el("div", { class: "pnc-unseen" }, this.table);
  /** @type {GraphView | undefined} */
  graph = undefined;
  timer = 0;

  /** @param {string[]} [described]  the heads of the two columns of amounts that `show` is told about */
  constructor(described) {
    this.described = described;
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
    if (graph !== this.graph) this.#build(graph);
    this.graph = graph;
    [...this.body.rows].forEach(({ cells }, node) => {
      const [value, state] = describe(node);
      setText(cells[1], brief(value, 30));
      setText(cells[2], state);
    });
  }

  /** @param {GraphView} graph */
  #build(graph) {
    const hasIntrinsic = !this.described && graph.nodes.some((node) => node.intrinsic !== "0");
    const { story } = graph;
    const described = this.described?.map((head) => withCurrency(story, head));
    const heads = [
      capitalised(story.buyer),
      ...(described ?? [withCurrency(story, "Value"), "State"]),
      capitalised(story.friends),
    ];
    if (hasIntrinsic) heads.push(withCurrency(story, "Intrinsic value"));
    const cells = heads.map((head) => el("th", { scope: "col" }, head));
    this.table.createTHead().replaceChildren(el("tr", {}, ...cells));
    this.body.replaceChildren(...rows(graph, hasIntrinsic));
  }
}

/**
 * What the picture shows of someone, in words.
 * @param {StoryView} story
 * @param {{ states: number[], was: Map<number, string> }} look @param {number} node
 * @param {string | false} [paid]  their price, if they have bought and it is known
 */
export function stateOf(story, { states, was }, node, paid) {
  const price = paid && money(story, paid);
  if (paid === "0") return `owner, got ${story.it} free`;
  if (states[node] === BUYING) return price ? `buying now at ${price}` : "buying now";
  if (states[node] === OWNER) return price ? `owner, paid ${price}` : "owner";
  if (states[node] === TEMPTED) return "waiting, would buy at this price";
  const before = was.get(node);
  return before ? `waiting, fell from ${money(story, before)}` : "waiting";
}

/** @param {GraphView} graph @param {boolean} hasIntrinsic */
function rows({ nodes, edges, weighted, story }, hasIntrinsic) {
  const friends = nodes.map(() => /** @type {string[]} */ ([]));
  for (const { from, to, weight, reach = ["1", "1"] } of edges) {
    const strength = weighted ? ` (weight ${brief(weight, 30)})` : "";
    /** @param {number} own @param {number} other @param {string} count  of friends there */
    const add = (own, other, count) => {
      const group = own === other ? "their own group" : called(nodes[other]);
      const among = sizeOf(nodes[other]) === "1" ? "" : `${brief(count, 30)} in `;
      friends[own].push(among + group + strength);
    };
    add(from, to, reach[0]);
    if (from !== to) add(to, from, reach[1]);
  }
  return nodes.map((node, place) => {
    const size = sizeOf(node) === "1" ? "" : ` (${headcount(story, sizeOf(node))})`;
    const texts = ["", "", listed(friends[place])];
    if (hasIntrinsic) texts.push(brief(node.intrinsic, 30));
    const name = el("th", { scope: "row" }, called(node) + size);
    return el("tr", {}, name, ...texts.map((text) => el("td", {}, text)));
  });
}

/** @param {NodeView} node */
function sizeOf(node) {
  return node.people ?? "1";
}

/** @param {string[]} friends */
function listed(friends) {
  const more = friends.length - MOST_FRIENDS;
  if (more > 0) return `${friends.slice(0, MOST_FRIENDS).join(", ")} and ${more} more`;
  return friends.join(", ") || "none";
}
