// @ts-check
// Where does the value go? One bar for each strategy, all as long as N + 2W.

/** @import { AccountsRow, ExplainView } from "../types/explain.js" */
/** @import { StoryView } from "../types/views.js" */
/** @import { Host } from "./explain.js" */

import { brief } from "../common/amounts.js";
import { el } from "../common/dom.js";
import { capitalised, moneyTag, withCurrency } from "../common/story.js";
import { percent, unseenTable } from "./drawing.js";

/** @param {StoryView} story */
const fates = ({ friends }) => [
  { name: "revenue", title: "paid", meaning: "the seller's revenue." },
  {
    name: "surplus",
    title: "kept by buyers",
    meaning: "they paid less than it was worth to them.",
  },
  {
    name: "lost",
    title: "lost while waiting",
    meaning: `values fell because ${friends} bought first.`,
  },
  { name: "unsold", title: "unsold", meaning: "its worth to those who never bought." },
];
const GUIDE =
  "Each bar splits that total. What a buyer pays and keeps adds up to their value at the moment they buy.";

export class Value {
  root = el("div", {
    class: "pnc-value",
    tabindex: "0",
    role: "group",
    "aria-label": "Value bars",
  });

  /** @param {Host} host */
  constructor(host) {
    this.host = host;
  }

  /** @param {ExplainView} data */
  update({ value, graph: { story } }) {
    this.host.say(value?.says ?? "", GUIDE);
    if (!value) return this.root.replaceChildren();
    const keys = fates(story).map(({ name, title, meaning }) =>
      el("span", {}, swatch(name), el("b", {}, ` ${capitalised(title)}: `), meaning),
    );
    const table = unseenTable(
      "Where the value goes with each strategy",
      [
        "Strategy",
        ...fates(story).map(({ title }) => withCurrency(story, capitalised(title))),
        "After the sale",
      ],
      value.rows.map((each) => [
        each.title,
        ...each.amounts.map((amount) => brief(amount)),
        each.afterwards,
      ]),
    );
    const legend = el("p", { class: "pnc-explain-legend" }, ...keys);
    return this.root.replaceChildren(...value.rows.map((each) => row(each, story)), table, legend);
  }
}

/** @param {string} fate */
const swatch = (fate) => el("i", { class: `pnc-swatch pnc-fate-${fate}` });

/** Screen readers get the table instead. @param {AccountsRow} accounts @param {StoryView} story */
function row({ title, colour, amounts, shares, afterwards }, story) {
  const pieces = fates(story).map(({ name }, place) =>
    el("i", { class: `pnc-fate-${name}`, style: `width: ${percent(shares[place])}` }),
  );
  const figures = fates(story).map((fate, place) =>
    el(
      "span",
      { title: amounts[place] },
      swatch(fate.name),
      el("b", {}, ` ${moneyTag(story, amounts[place])} `),
      fate.title,
    ),
  );
  return el(
    "div",
    { class: "pnc-accounts", style: `--colour: ${colour}`, "aria-hidden": "true" },
    el("b", {}, title),
    el("p", {}, ...figures),
    el("div", {}, ...pieces),
    el("small", {}, afterwards),
  );
}
