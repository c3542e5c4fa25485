// @ts-check
// What if? The network with who matters most on it, beside a ranking or one subject's curve.

/** @import { Effect, ExplainView, InfluenceView } from "../types/explain.js" */
/** @import { Host } from "./explain.js" */

import { called } from "../common/amounts.js";
import { el, setText } from "../common/dom.js";
import { linkAt, nodeAt } from "../common/frame.js";
import { NetworkView } from "../common/network-view.js";
import { drawCurve } from "./curve.js";
import { percent, refill } from "./drawing.js";
import { notable, paintInfluence, signed } from "./paint-influence.js";

const MOST_RANKED = 5;
const MOST_LISTED = 300; // of each kind, in the menu

/** @param {string[]} subject */
function nameOf(subject) {
  const names = subject.map((label) => called({ label }));
  return subject[0] === subject[1] ? `inside ${names[0]}` : names.join("–");
}

export class WhatIf {
  network = new NetworkView((/** @type {{ x: number, y: number }} */ point) => this.click(point));
  /** @type {HTMLSelectElement} */
  menu = el("select", {
    "aria-label": "Person or link",
    onchange: () => this.vary(JSON.parse(this.menu.value)),
  });
  picture = el("div");
  note = el("p", { class: "pnc-explain-legend" });
  side = el("div", { class: "pnc-what-if-side" }, this.menu, this.picture);
  root = el("div", { class: "pnc-what-if" }, this.network.root, this.side, this.note);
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
    const { graph, subject, curve, influence, present } = data;
    const before = this.data;
    this.data = data;
    if (graph.id !== before?.graph.id) {
      this.network.setGraph(graph, { keepCamera: subject.length > 0 && before !== null });
      this.nodes = new Map(graph.nodes.map((node, index) => [node.label, index]));
      this.fillMenu(data);
    }
    const chosen = JSON.stringify(subject);
    if (![...this.menu.options].some((option) => option.value === chosen))
      this.menu.append(option(subject));
    this.menu.value = chosen;

    const says = (subject.length ? curve : influence)?.says ?? "";
    this.host.say(says);
    this.picture.className = subject.length ? "pnc-curve" : "pnc-ranking";
    const choose = (/** @type {string} */ amount) => this.host.send({ do: "try amount", amount });
    if (curve) refill(this.picture, drawCurve(curve, present, choose));
    else refill(this.picture, influence && !subject.length ? this.ranking(influence) : []);
    const unproved = influence && !data.proved ? "The optimum is not proved." : "";
    const note = subject.length
      ? "Click a point to try it. Revenue can jump between points."
      : `Click a person or link. ${influence?.note ?? ""} ${unproved} ${graph.partial}`;
    setText(this.note, note);
    this.paint(data, says);
  }

  /** @param {ExplainView} data @param {string} says */
  paint({ graph, subject, influence }, says) {
    const [a, b] = subject.map((name) => this.nodes.get(name));
    const link = graph.edges.findIndex(
      ({ from, to }) => (from === a && to === b) || (from === b && to === a),
    );
    /** @type {(ctx: CanvasRenderingContext2D, frame: unknown) => void} */
    const overlay = (ctx, frame) => {
      if (influence && !subject.length) paintInfluence(ctx, frame, influence, this.nodes);
    };
    this.network.measure();
    const selected = subject.length === 1 ? a : null;
    this.network.show({ selected, link, overlay }, `The network. ${says}`);
  }

  /** @param {ExplainView} data */
  fillMenu({ graph: { nodes, edges } }) {
    const people = nodes.toSorted((a, b) => b.height - a.height).slice(0, MOST_LISTED);
    const links = edges.toSorted((a, b) => b.heft - a.heft).slice(0, MOST_LISTED);
    /** @param {string} label @param {string[][]} subjects */
    const group = (label, subjects) => {
      subjects.sort((a, b) => nameOf(a).localeCompare(nameOf(b), "en", { numeric: true }));
      return el("optgroup", { label }, ...subjects.map(option));
    };
    this.menu.replaceChildren(
      el("option", { value: "[]" }, "Who and what matters most"),
      group(
        "People",
        people.map((node) => [node.label]),
      ),
      group(
        "Links",
        links.map(({ from, to }) => [nodes[from].label, nodes[to].label]),
      ),
    );
  }

  /** @param {InfluenceView} influence */
  ranking({ people, links }) {
    /** @param {Effect} effect */
    const row = (effect) => {
      const { subject, share } = effect;
      const attributes = {
        type: "button",
        class: share > 0 ? "pnc-gain" : "",
        style: `--length: ${percent(Math.abs(share))}`,
        "data-key": JSON.stringify(subject),
        onclick: () => {
          this.vary(subject);
          if (this.picture.matches(":has(:focus-visible)")) this.menu.focus();
        },
      };
      return el("button", attributes, el("span", {}, nameOf(subject)), el("b", {}, signed(effect)));
    };
    return Object.entries({ "Without a person": people, "Without a link": links })
      .filter(([, effects]) => effects.length)
      .map(([title, effects]) => {
        const listed = new Set(notable(effects, MOST_RANKED));
        const rows = effects.filter((effect) => listed.has(effect)).map(row);
        return el("div", {}, el("p", {}, title), ...rows);
      });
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

/** @param {string[]} subject */
function option(subject) {
  const what = subject.length === 2 ? "weight" : "intrinsic value";
  return el("option", { value: JSON.stringify(subject) }, `${nameOf(subject)}: ${what}`);
}
