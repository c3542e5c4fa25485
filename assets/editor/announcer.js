// @ts-check
// Tells a screen reader each change to the network, and then the revenues or a challenge's verdict.

import { brief } from "../common/amounts.js";
import { el } from "../common/dom.js";
import { describeChange, describeSize } from "./changes.js";

/** @import { EditorView } from "../types/editor.js" */

const AWAITED = "…"; // Python's revenue for an optimum that it has yet to find

export class Announcer {
  root = el("div", { class: "pnc-unseen pnc-announcer", "aria-live": "polite" });
  /** @type {EditorView | undefined} */
  last = undefined;
  owesRevenues = false;

  /** @param {EditorView} data */
  update(data) {
    const { last } = this;
    const { graph, scores } = (this.last = data);
    if (last && graph !== last.graph) {
      const isSame = data.identity === last.identity;
      const change = isSame ? describeChange(last.graph, graph) : describeSize(graph);
      if (change) this.root.replaceChildren(el("p", {}, change));
      this.owesRevenues ||= Boolean(change);
    }
    const isAwaited = !data.verdict && scores.some(({ revenue }) => revenue === AWAITED);
    if (!this.owesRevenues || isAwaited) return;
    this.owesRevenues = false;
    const revenues = scores.map(({ title, revenue }) => `${title} earns ${brief(revenue)}.`);
    if (graph.nodes.length) this.root.append(el("p", {}, data.verdict ?? revenues.join(" ")));
  }
}
