// @ts-check
// What if? The network beside tables of what each removal changes, or beside one subject's curve.

/** @import { ExplainView } from "../types/explain.js" */
/** @import { Host } from "./explain.js" */

import { button, el, icon, setText, textField } from "../common/dom.js";
import { linkAt, nodeAt } from "../common/frame.js";
import { NetworkView } from "../common/network-view.js";
import { LIVE, SPENT } from "../common/paint-links.js";
import { capitalised, withCurrency } from "../common/story.js";
import { People } from "../stage/people.js";
import { drawCurve } from "./curve.js";
import { refill } from "./drawing.js";
import { FEW, paintInfluence } from "./paint-influence.js";
import { RemovalTable } from "./removal-table.js";
import { idOf, nameOf, removalsOf } from "./removals.js";

const SHORT_NAME = 14; // with a longer one, the two tables do not fit side by side
const CURVE_GUIDE =
  "Type an amount, or choose a point on the chart. Between two points, revenue can jump.";

export class WhatIf {
  network = new NetworkView((/** @type {{ x: number, y: number }} */ point) => this.click(point));
  people = new RemovalTable((subject) => this.vary(subject));
  links = new RemovalTable((subject) => this.vary(subject));
  tables = el("div", { class: "pnc-what-if-tables" }, this.people.root, this.links.root);
  back = button("", () => this.vary([]));
  curve = el("div", { class: "pnc-curve" });
  everyone = new People();
  chosen = el("div", { class: "pnc-what-if-chosen" }, this.back, this.curve, this.everyone.root);
  note = el("p", { class: "pnc-explain-legend" });
  root = el(
    "div",
    { class: "pnc-what-if" },
    this.network.root,
    this.tables,
    this.chosen,
    this.note,
  );
  amount = textField("Amount", { onfocus: () => this.amount.select() });
  amountTitle = el("span");
  field = el("label", {}, this.amountTitle, this.amount);
  /** @type {Map<string, number>} */
  nodes = new Map();
  /** @type {ExplainView | null} */
  data = null;

  /** @param {Host} host */
  constructor(host) {
    this.host = host;
  }

  /** @param {ExplainView} data */
  update(data) {
    const { graph, subject, present } = data;
    const [before, isChosen] = [this.data, subject.length > 0];
    const moved = idOf(subject) !== idOf(before?.subject ?? []);
    const byKeyboard = this.root.matches(":has(:focus-visible)");
    this.data = data;
    if (graph.id !== before?.graph.id || moved) {
      // Beside the changes, a weight on a link would be read as one more change.
      const drawn = isChosen ? graph : { ...graph, weighted: false };
      const keepCamera = before !== null && (isChosen || graph.id === before.graph.id);
      this.network.setGraph(drawn, { keepCamera });
      this.nodes = new Map(graph.nodes.map((node, index) => [node.label, index]));
    }
    if (moved || present !== before?.present) this.amount.value = present;
    [this.tables.hidden, this.chosen.hidden] = [isChosen, !isChosen];
    if (isChosen) this.showCurve(data);
    else this.showRemovals(data);
    if (!moved || !before) return;
    if (byKeyboard && isChosen) this.amount.focus();
    else if (byKeyboard) for (const table of [this.people, this.links]) table.focus(before.subject);
    else if (isChosen) this.field.scrollIntoView({ block: "center" }); // a phone has scrolled down
  }

  /** @param {ExplainView} data */
  showRemovals({ graph, influence, busy }) {
    const { people, links } = removalsOf(graph, influence);
    const { story } = graph;
    const change = withCurrency(story, "Change");
    this.people.titles = {
      caption: `Without one ${story.buyer}`,
      name: capitalised(story.buyer),
      amount: "Value",
      change,
    };
    this.links.titles = { caption: "Without one link", name: "Link", amount: "Weight", change };
    this.people.show(people, busy);
    this.links.show(links, busy);
    const isNarrow = [...people, ...links].every(({ name }) => name.length <= SHORT_NAME);
    this.tables.classList.toggle("pnc-what-if-stacked", !isNarrow);
    const { subject } = influence?.links[0] ?? links[0] ?? people[0];
    const offer = {
      label: subject.length === 2 ? "Change a link's weight" : `Change ${nameOf(subject)}'s value`,
      act: () => this.vary(subject),
    };
    const says = influence?.says ?? "";
    const guide = `Each − or + is how ${influence?.measure} changes without that ${story.buyer} or link. Choose any of them to try other amounts.`;
    this.host.say(says, guide, offer);

    const drawn = links.slice(0, graph.edges.length);
    const dotted = drawn.some((link) => !link.effect) ? "Dotted: not known." : "";
    const rest =
      graph.nodes.length <= FEW
        ? "Grey: no change."
        : "Only the largest changes are marked; the tables have the rest.";
    const key = `Red: revenue falls. Blue: it rises. ${rest}`;
    setText(this.note, `${key} ${dotted} ${influence?.note ?? ""} ${graph.partial}`);
    /** @type {(ctx: CanvasRenderingContext2D, frame: unknown) => void} */
    const overlay = (ctx, frame) => influence && paintInfluence(ctx, frame, influence, this.nodes);
    this.paint({ overlay, links: drawn.map((link) => (link.effect ? LIVE : SPENT)) }, says);
  }

  /** @param {ExplainView} data */
  showCurve({ graph, subject, curve, present }) {
    const choose = (/** @type {string} */ amount) => this.host.send({ do: "try amount", amount });
    const title = subject.length === 2 ? "Weight" : "Intrinsic value";
    setText(this.amountTitle, title);
    this.back.replaceChildren(icon("back"), `All ${graph.story.buyers} and links`);
    this.amount.ariaLabel = `${title} of ${nameOf(subject)}`;
    const says = curve?.says ?? "";
    const offer = { label: "Try it", act: () => choose(this.amount.value), field: this.field };
    this.host.say(says, CURVE_GUIDE, offer);
    refill(this.curve, curve ? drawCurve(curve, present, choose, graph.story) : []);
    setText(this.note, graph.partial);
    this.everyone.show("before the sale", graph, (node) => [graph.nodes[node].worth, "waiting"]);
    const [a, b] = subject.map((name) => this.nodes.get(name));
    const link = graph.edges.findIndex(
      ({ from, to }) => (from === a && to === b) || (from === b && to === a),
    );
    this.paint({ selected: subject.length === 1 ? a : null, link }, says);
  }

  /** @param {object} look @param {string} says */
  paint(look, says) {
    this.network.measure();
    this.network.show(look, `The network. ${says}`);
  }

  /** @param {{ x: number, y: number }} point */
  click(point) {
    const { frame } = this.network;
    if (!frame || !this.data) return;
    const { nodes, edges } = this.data.graph;
    const [node, link] = [nodeAt(frame, point, 3), linkAt(frame, point)];
    const ends = node !== null ? [node] : link !== null ? [edges[link].from, edges[link].to] : [];
    this.vary(ends.map((end) => nodes[end].label));
  }

  /** @param {string[]} subject */
  vary(subject) {
    this.host.send({ do: "vary", subject });
  }
}
