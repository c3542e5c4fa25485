// @ts-check
// Is it realistic? Four questions, each answered by the end of a sale or by charts of profit.

/** @import { AssumptionView, ExplainView, Topic } from "../types/explain.js" */
/** @import { Host } from "./explain.js" */

import { el, setText } from "../common/dom.js";
import { drawCurve } from "./curve.js";
import { refill } from "./drawing.js";
import { SaleEnd } from "./sale-end.js";
import { SettingsForm } from "./settings-form.js";

/** @type {[topic: Topic, question: string][]} */
export const ASSUMPTIONS = [
  ["regret", "Do the buyers regret it?"],
  ["patience", "Why not wait for a lower price?"],
  ["cost", "What if units cost something, or run out?"],
  ["error", "What if the seller is slightly wrong?"],
];

export class Assumptions {
  sale = new SaleEnd();
  charts = { cost: el("div", { class: "pnc-curve" }), stock: el("div", { class: "pnc-curve" }) };
  allPrices = el("p", { class: "pnc-explain-legend" });
  profits = el(
    "div",
    // Leaving a box would try its text, and redraw the point that is being pressed.
    { class: "pnc-profits", onmousedown: (event) => event.preventDefault() },
    this.charts.cost,
    this.charts.stock,
  );

  /** @param {Host} host */
  constructor(host) {
    this.host = host;
    const open = (/** @type {string} */ topic) => host.send({ do: "topic", topic });
    this.buttons = ASSUMPTIONS.map(([topic, question]) =>
      el("button", { type: "button", class: "pnc-button", onclick: () => open(topic) }, question),
    );
    // A phone has room only for a menu.
    this.menu = el(
      "select",
      { "aria-label": "Question", onchange: ({ target }) => open(target.value) },
      ...ASSUMPTIONS.map(([value, question]) => el("option", { value }, question)),
    );
    const group = { class: "pnc-assumption-list", role: "group", "aria-label": "Assumptions" };
    this.questions = el("div", group, ...this.buttons, this.menu);
    this.form = new SettingsForm(host.send);
    const parts = [this.form.root, this.sale.root, this.profits, this.allPrices];
    this.root = el("div", { class: "pnc-assumption" }, ...parts);
  }

  /** @param {ExplainView} data */
  update({ topic, network, graph, settings, assumption }) {
    this.menu.value = topic;
    ASSUMPTIONS.forEach(([each], place) =>
      this.buttons[place].setAttribute("aria-pressed", `${each === topic}`),
    );
    this.form.update(assumption?.isFinal ? undefined : settings, network);
    const { says = "", guide = "", sale, byCost, byStock, allPrices = "" } = assumption ?? {};
    setText(this.allPrices, allPrices);
    const offer = topic === "error" ? this.lastOffer(assumption) : undefined;
    this.host.say(says, `${guide} This is not in the paper.`, offer);
    this.sale.update(graph, sale, says);
    this.profits.hidden = !byCost;
    if (!(settings && byCost && byStock)) return;
    for (const [name, curve] of /** @type {const} */ ([
      ["cost", byCost],
      ["stock", byStock],
    ])) {
      const choose = (/** @type {string} */ amount) => this.form.choose(name, amount);
      refill(this.charts[name], drawCurve(curve, settings.fields[name], choose, graph.story));
    }
  }

  /** No question follows the last. @param {AssumptionView} [answer] */
  lastOffer(answer) {
    const prices = answer?.lowered?.join("; ");
    return prices
      ? { label: "Lower the prices", act: () => this.form.choose("prices", prices) }
      : { label: "First question", act: () => this.host.send({ do: "topic", topic: "why" }) };
  }
}
