// @ts-check
// The network at the end of a sale, with labels on some people, beside totals and a table.

/** @import { SaleEndView } from "../types/explain.js" */
/** @import { GraphView } from "../types/views.js" */

import { brief } from "../common/amounts.js";
import { el, setText } from "../common/dom.js";
import { gapOf, nodeAt } from "../common/frame.js";
import { FEW } from "../common/labels.js";
import { NetworkView } from "../common/network-view.js";
import { LIVE, SPENT } from "../common/paint-links.js";
import { OWNER, WAITING } from "../common/paint-nodes.js";
import { scoreList } from "../common/scores.js";
import { table } from "./drawing.js";
import { paintNotes } from "./paint-notes.js";

export class SaleEnd {
  network = new NetworkView((/** @type {{ x: number, y: number }} */ point) => {
    const { frame, look } = this.network;
    this.network.show({ ...look, selected: nodeAt(frame, point) });
  });
  totals = el("div", { class: "pnc-sale-end-totals" });
  rows = el("div", { class: "pnc-removals", tabindex: "0", role: "group", "aria-label": "Table" });
  key = el("p", { class: "pnc-explain-legend" });
  shortKey = el("span");
  root = el("div", { class: "pnc-sale-end" }, this.totals, this.network.root, this.rows, this.key);
  drawn = "";

  /** @param {GraphView} graph @param {SaleEndView | undefined} sale @param {string} says */
  update(graph, sale, says) {
    this.root.hidden = !sale;
    if (!sale) return;
    const { owners, amounts, notes, caption, header, rows } = sale;
    this.totals.replaceChildren(scoreList(graph.story, sale.totals), el("p", {}, sale.moral));
    this.rows.replaceChildren(table(caption, header, rows));
    this.rows.hidden = !rows.length;
    setText(this.shortKey, notes.length ? `${sale.shortKey} Choose someone to read more.` : "");
    this.key.replaceChildren(el("span", {}, `${sale.key} ${graph.partial} `, this.shortKey));
    this.root.classList.toggle("pnc-sale-end-crowded", owners.length > FEW);
    const longest = amounts.map((amount) => brief(amount).length);
    if (this.drawn !== (this.drawn = graph.id + longest)) {
      Object.assign(this.network, { longest });
      // Without weights, and with smaller people, the labels have more room.
      this.network.setGraph({ ...graph, weighted: false }, { gap: 0.75 * gapOf(graph.nodes) });
    }
    /** @type {(ctx: CanvasRenderingContext2D, frame: unknown) => void} */
    const overlay = (ctx, frame) => {
      // It keeps its room either way, so that painting never changes the picture's size.
      this.shortKey.style.visibility = paintNotes(ctx, frame, notes, owners) ? "" : "hidden";
    };
    const states = owners.map((owns) => (owns ? OWNER : WAITING));
    const links = graph.edges.map(({ from, to }) => (owners[from] || owners[to] ? SPENT : LIVE));
    this.network.measure();
    this.network.show({ states, texts: amounts, links, overlay }, `The network. ${says}`);
  }
}
