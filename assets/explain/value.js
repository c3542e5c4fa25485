// @ts-check
// Where does the value go? One bar for each strategy, all as long as N + 2W.

/** @import { AccountsRow, ExplainView } from "../types/explain.js" */
/** @import { Host } from "./explain.js" */

import { brief } from "../common/amounts.js";
import { el } from "../common/dom.js";
import { percent, unseenTable } from "./drawing.js";

const FATES = [
  { name: "revenue", title: "paid", meaning: "the seller's revenue." },
  {
    name: "surplus",
    title: "kept by buyers",
    meaning: "they paid less than it was worth to them.",
  },
  {
    name: "lost",
    title: "lost while waiting",
    meaning: "values fell because friends bought first.",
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
  update({ value }) {
    this.host.say(value?.says ?? "", GUIDE);
    if (!value) return this.root.replaceChildren();
    const keys = FATES.map(({ name, title, meaning }) =>
      el("span", {}, swatch(name), el("b", {}, ` ${capital(title)}: `), meaning),
    );
    const table = unseenTable(
      "Where the value goes with each strategy",
      ["Strategy", ...FATES.map(({ title }) => capital(title)), "After the sale"],
      value.rows.map((each) => [
        each.title,
        ...each.amounts.map((amount) => brief(amount)),
        each.afterwards,
      ]),
    );
    const legend = el("p", { class: "pnc-explain-legend" }, ...keys);
    return this.root.replaceChildren(...value.rows.map(row), table, legend);
  }
}

/** @param {string} text */
const capital = (text) => text[0].toUpperCase() + text.slice(1);

/** @param {string} fate */
const swatch = (fate) => el("i", { class: `pnc-swatch pnc-fate-${fate}` });

/** Screen readers get the table instead. @param {AccountsRow} accounts */
function row({ title, colour, amounts, shares, afterwards }) {
  const pieces = FATES.map(({ name }, place) =>
    el("i", { class: `pnc-fate-${name}`, style: `width: ${percent(shares[place])}` }),
  );
  const figures = FATES.map((fate, place) =>
    el(
      "span",
      { title: amounts[place] },
      swatch(fate.name),
      el("b", {}, ` ${brief(amounts[place])} `),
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
