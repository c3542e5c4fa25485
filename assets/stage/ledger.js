// The rounds so far. Later rounds keep their figures hidden, so that a class can guess them.

import { brief } from "../common/amounts.js";
import { el, setText } from "../common/dom.js";
import { withCurrency } from "../common/story.js";
import { BEATS } from "./timeline.js";

const PAGE = 40; // rows in the document at once

export class Ledger {
  constructor(goTo) {
    this.goTo = goTo;
    this.body = el("tbody");
    this.heads = Array.from({ length: 4 }, () => el("th", { scope: "col" }));
    const table = el(
      "table",
      { "aria-label": "Ledger of rounds" },
      el("thead", {}, el("tr", {}, ...this.heads)),
      this.body,
    );
    this.root = el("div", { class: "pnc-ledger pnc-scroll" }, table);
    new ResizeObserver(() => keepInView(this.root, this.current)).observe(this.root);
  }

  show({ run, graph: { story } }, moment) {
    const heads = ["Round", withCurrency(story, "Price"), "Buyers", withCurrency(story, "Revenue")];
    heads.forEach((text, place) => setText(this.heads[place], text));
    const first = Math.max(0, Math.floor((moment.number - 1) / (PAGE / 2)) * (PAGE / 2) - PAGE / 4);
    if (run !== this.run || first !== this.first) {
      Object.assign(this, { run, first });
      this.body.replaceChildren(
        ...run.rounds
          .slice(first, first + PAGE)
          .map((round, place) => this.row(round, first + place + 1)),
      );
    }
    [...this.body.rows].forEach((row, place) => {
      const [number, round] = [first + place + 1, run.rounds[first + place]];
      const price = round.price === "0" && !round.paid ? "free" : brief(round.price);
      setText(row.cells[1], number <= moment.number ? price : "·");
      setText(row.cells[2], number <= moment.sold ? brief(round.sold) : "·");
      setText(row.cells[3], number <= moment.sold ? brief(round.revenue) : "·");
      row.setAttribute("aria-current", number === moment.number);
    });
    this.current = this.body.rows[Math.max(0, moment.number - 1 - first)];
    keepInView(this.root, this.current);
  }

  row(round, place) {
    const go = el(
      "button",
      { type: "button", "aria-label": `Go to round ${round.number}` },
      brief(`${round.number}`),
    );
    return el(
      "tr",
      { onclick: () => this.goTo(place * BEATS) },
      el("td", {}, go),
      el("td"),
      el("td"),
      el("td"),
    );
  }
}

/** Scrolls the list alone; scrollIntoView would move the page too. */
export function keepInView(list, row) {
  if (row) list.scrollTop = row.offsetTop - (list.clientHeight - row.offsetHeight) / 2;
}
