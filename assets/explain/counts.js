// @ts-check
// How many prices are enough? A bar for each count, which plays its prices.

/** @import { CountRow, ExplainView } from "../types/explain.js" */
/** @import { StoryView } from "../types/views.js" */
/** @import { Host } from "./explain.js" */

import { brief } from "../common/amounts.js";
import { el, icon } from "../common/dom.js";
import { moneyTag, withCurrency } from "../common/story.js";
import { interval, percent, refill, spoken, unseenTable } from "./drawing.js";

const MOST_LISTED = 12;
const GUIDE =
  "Each bar is the most that the seller can earn with that many prices. Choose one to watch its sale.";
const UNPROVED =
  "A pale end is revenue that might be possible, though no prices were found for it.";

export class Counts {
  root = el("div", { class: "pnc-counts" });

  /** @param {Host} host */
  constructor(host) {
    this.host = host;
  }

  /** @param {ExplainView} data */
  update({ counts, graph: { story } }) {
    if (!counts) {
      this.host.say("", "");
      return this.root.replaceChildren();
    }
    const { rows, says, colour } = counts;
    const unproved = rows.some((row) => row.least !== row.most);
    const act = () => this.play(rows[rows.length - 1].prices);
    this.host.say(says, unproved ? `${GUIDE} ${UNPROVED}` : GUIDE, {
      label: "Watch the best sale",
      act,
    });
    this.root.style.setProperty("--colour", colour);
    const table = unseenTable(
      "The most that each number of prices earns",
      ["Number of prices", withCurrency(story, "Revenue"), withCurrency(story, "Prices")],
      rows.map(({ title, least, most, prices }) => [
        title,
        spoken(least, most),
        prices.map((price) => brief(price)).join(", then "),
      ]),
    );
    return refill(this.root, [...rows.map((row) => this.row(row, story)), table]);
  }

  /** @param {string[]} prices */
  play(prices) {
    this.host.send({ do: "play prices", prices });
  }

  /** @param {CountRow} row @param {StoryView} story */
  row({ title, prices, least, most, shares }, story) {
    const write = (/** @type {string} */ amount) => moneyTag(story, amount);
    const listed = prices.slice(0, MOST_LISTED).map(write);
    const text = listed.join(", ") + (prices.length > MOST_LISTED ? ", …" : "");
    const style = `--least: ${percent(shares[0])}; --most: ${percent(shares[1])}`;
    const onclick = (/** @type {MouseEvent} */ { detail }) => detail < 2 && this.play(prices);
    return el(
      "button",
      { type: "button", "data-key": title, onclick },
      el("span", {}, title),
      el(
        "span",
        { class: "pnc-count-bar", style },
        el("span", {}, icon("play"), ` ${prices.length > 1 ? "Prices" : "Price"} ${text}`),
      ),
      el("span", {}, "earns ", el("b", {}, interval(least, most, write))),
    );
  }
}
