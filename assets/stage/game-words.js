// @ts-check
// The sentences that hold a seller's price. A round reads as in pnc/views/narration.py.

import { brief } from "../common/amounts.js";
import { exceeds, minus } from "./exact.js";

/** @import { ReviewView, VerdictView, WhyView } from "../types/views.js" */
/** @import { Move } from "./game.js" */

/** @param {string} amount */
const figure = (amount) => brief(amount, 30);

/** @param {Move} move */
export function beats(move) {
  const unchanged = move.state.highest === null ? "Everyone owns it now." : "Nothing changes.";
  return [
    `The seller asks ${figure(move.price)}.`,
    buying(move),
    move.branch?.falling ?? unchanged,
  ];
}

/** @param {Move} move */
export function wouldBuy(move) {
  const opening = `If you post ${figure(move.price)}`;
  if (!move.branch) return `${opening}, nobody would buy.`;
  const { who } = move.branch;
  if (move.price === "0") return `${opening}, then ${who} would get it free.`;
  return `${opening}, then ${who} would buy, and you would earn ${takings(move)}.`;
}

/** @param {Move} move */
function buying(move) {
  const { highest, keenest } = move.state;
  const price = figure(move.price);
  if (highest === null) return "Nobody buys: everyone owns the product already.";
  if (!move.branch)
    return `Nobody buys at ${price}: the most anyone would pay is ${figure(highest)}.`;
  const { who } = move.branch;
  const s = move.sold === "1" ? "s" : "";
  const surplus = highest === move.price ? "" : ` ${keenest} would have paid ${figure(highest)}.`;
  if (move.price === "0")
    return `${who} get${s} it free, and the seller earns nothing more.${surplus}`;
  return `${who} buy${s} at ${price}${s ? "" : `, which earns ${takings(move)}`}.${surplus}`;
}

/** @param {Move} move */
function takings({ sold, price, revenue }) {
  if (sold === "1") return figure(revenue);
  return `${figure(sold)} × ${figure(price)} = ${figure(revenue)}`;
}

/** How a sale that is over has ended, without giving the optimum away.
 * @param {string} earned @param {string} [target]  greedy's revenue */
export function ending(earned, target) {
  const opening = `You earned ${figure(earned)}`;
  if (target === undefined) return `${opening}. Nobody is left who would pay.`;
  if (earned === target) return `${opening}, the same as greedy. Can you earn more?`;
  return `${opening}, and greedy earned ${figure(target)}. Can you earn more?`;
}

/** The review in a sentence or two. @param {ReviewView} review @param {boolean} over */
export function headline({ revenue, optimum: [least, most], reach }, over) {
  const earned = `You ${over ? "earned" : "have"} ${figure(revenue)}`;
  if (revenue === most) return `${earned}, the optimum. No prices can do better.`;
  if (revenue === least) return `${earned}. No search has beaten that, but it is not proved best.`;
  const standing = `${earned}. The best prices earn ${between([least, most])}`;
  if (over)
    return `${standing}${least === most ? `, which is ${figure(minus(most, revenue))} more` : ""}.`;
  if (reach[0] === most) return `${standing}, and that is still within reach.`;
  return `${standing}, and you can still reach ${between(reach)}.`;
}

/** @param {string[]} prices */
export function bestPrices(prices) {
  const [earlier, last] = [prices.slice(0, -1).map(figure), figure(prices[prices.length - 1])];
  if (!earlier.length) return `The best price is ${last}.`;
  return `The best prices are ${earlier.join(", ")}, then ${last}.`;
}

/** What a price cost, and what would have been better. @param {VerdictView} verdict */
export function mark({ sold, cost, better }) {
  if (sold === "0") return "Nobody bought.";
  if (cost[1] === "0") return "No price was better.";
  if (cost[0] === "0")
    return `With another price here, the sale could earn at most ${figure(cost[1])} more.`;
  const other = better === null ? "another price" : figure(better);
  return `With ${other} here, the whole sale could earn ${between(cost)} more.`;
}

/** @param {WhyView} why @param {WhyView} first  of the same sale */
export function because({ posted: [price, total], choices }, first) {
  if (!choices.length) return "Nobody who is left would pay anything.";
  const [[better, best], [, optimum]] = [choices, first.choices].map((all) =>
    all.reduce((a, b) => (exceeds(b[1], a[1]) ? b : a)),
  );
  if (best !== total)
    return `Asking ${figure(better)} instead of ${figure(price)} would earn ${figure(minus(best, total))} more in the end.`;
  const lost =
    best === optimum ? "" : ` But better prices before it would earn ${figure(optimum)}.`;
  return `No price is better than ${figure(price)} in this round.${lost}`;
}

/** @param {[string, string]} interval */
function between([least, most]) {
  return least === most ? figure(most) : `between ${figure(least)} and ${figure(most)}`;
}
