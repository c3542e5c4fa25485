// @ts-check
// A sortable table of people or links, with the change in revenue that removing each one causes.

/** @import { Order, Removal } from "./removals.js" */

import { brief } from "../common/amounts.js";
import { el } from "../common/dom.js";
import { keyed, percent, refill } from "./drawing.js";
import { signed } from "./paint-influence.js";
import { idOf, sorted } from "./removals.js";

const AT_A_TIME = 300; // rows; thousands at once would make the page slow

export class RemovalTable {
  root = el("div", { class: "pnc-removals" });
  /** @type {Removal[]} */
  rows = [];
  /** @type {Order | null} */
  chosenOrder = null;
  isBusy = false;
  titles = { caption: "", name: "", amount: "", change: "" };
  shown = AT_A_TIME;

  /** @param {(subject: string[]) => void} choose */
  constructor(choose) {
    this.choose = choose;
  }

  /** The largest fall comes first, but not while changes still arrive and would move the rows.
   * @returns {Order} */
  get order() {
    return this.chosenOrder ?? { by: this.isBusy ? "amount" : "change", falling: this.isBusy };
  }

  /** @param {Removal[]} rows */
  show(rows = this.rows, isBusy = this.isBusy) {
    Object.assign(this, { rows, isBusy });
    const { caption, name, amount, change } = this.titles;
    const head = [
      this.heading("name", name),
      this.heading("amount", amount),
      this.heading("change", change),
    ];
    const lines = sorted(rows, this.order)
      .slice(0, this.shown)
      .map((row) => this.line(row));
    const table = el(
      "table",
      {},
      el("caption", {}, `${caption} (${brief(`${rows.length}`)} in all)`),
      el("thead", {}, el("tr", {}, ...head)),
      el("tbody", {}, ...lines),
    );
    const onclick = () => {
      this.shown += AT_A_TIME;
      this.show();
    };
    const attributes = { type: "button", class: "pnc-button", "data-key": "more", onclick };
    const more = el("button", attributes, `Show more of the ${brief(`${rows.length}`)}`);
    this.root.hidden = !rows.length;
    refill(this.root, rows.length > this.shown ? [table, more] : [table]);
  }

  /** @param {Order["by"]} by @param {string} title */
  heading(by, title) {
    const { order } = this;
    const onclick = () => {
      this.chosenOrder = { by, falling: order.by === by ? !order.falling : by === "amount" };
      this.show();
      this.root.scrollTop = 0;
    };
    const way = order.by !== by ? "none" : order.falling ? "descending" : "ascending";
    const arrow = { none: "↕", descending: "↓", ascending: "↑" }[way];
    const attributes = { type: "button", title: "Sort by this column", "data-key": by, onclick };
    const button = el("button", attributes, title, el("span", { "aria-hidden": "true" }, arrow));
    return el("th", { scope: "col", "aria-sort": way }, button);
  }

  /** The whole row takes a click, and its name takes the keyboard. @param {Removal} row */
  line({ subject, name, amount, effect }) {
    const button = el("button", { type: "button", "data-key": idOf(subject) }, name);
    const change = effect
      ? el(
          "td",
          { "data-sign": `${effect.sign}`, style: `--length: ${percent(effect.share)}` },
          signed(effect),
        )
      : el("td", {}, "not known");
    return el(
      "tr",
      { onclick: () => this.choose(subject) },
      el("th", { scope: "row" }, button),
      el("td", {}, amount ? brief(amount) : ""),
      change,
    );
  }

  /** @param {string[]} subject */
  focus(subject) {
    keyed(this.root, idOf(subject))?.focus();
  }
}
