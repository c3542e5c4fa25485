// @ts-check
// Is it realistic? Four questions, each answered by the end of a sale or by charts of profit.

/** @import { AssumptionView, ExplainView, Topic } from "../types/explain.js" */
/** @import { Host } from "./explain.js" */

import { el } from "../common/dom.js";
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
  profits = el("div", { class: "pnc-profits" }, this.charts.cost, this.charts.stock);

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
    this.form = new SettingsForm((typed) => host.send({ do: "assume", typed }));
    const parts = [this.form.root, this.sale.root, this.profits];
    this.root = el("div", { class: "pnc-assumption" }, ...parts);
  }

  /** @param {ExplainView} data */
  update({ topic, network, graph, settings, assumption }) {
    this.menu.value = topic;
    ASSUMPTIONS.forEach(([each], place) =>
      this.buttons[place].setAttribute("aria-pressed", `${each === topic}`),
    );
    this.form.update(settings, network);
    const { says = "", guide = "", sale, byCost, byStock } = assumption ?? {};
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
      // No limit is as good as a unit each, which is the last point.
      const amounts = curve.points.map(({ amount }) => amount.text);
      const now = amounts.find((each) => each === settings.fields[name]) ?? amounts.at(-1) ?? "";
      refill(this.charts[name], drawCurve(curve, now, choose, graph.story));
    }
  }

  /** No question follows the last. @param {AssumptionView} [answer] */
  lastOffer(answer) {
    const prices = answer?.shaded?.join("; ");
    return prices
      ? { label: "Try the shaded prices", act: () => this.form.choose("prices", prices) }
      : { label: "First question", act: () => this.host.send({ do: "topic", topic: "why" }) };
  }
}
