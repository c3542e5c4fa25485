// @ts-check
// The sentences that hold a seller's price. A round reads as in pnc/views/narration.py.

import { brief } from "../common/amounts.js";
import { money } from "../common/story.js";
import { exceeds, minus } from "./exact.js";

/** @import { ReviewView, StoryView, VerdictView, WhyView } from "../types/views.js" */
/** @import { Move } from "./game.js" */

/** @param {StoryView} story @param {Move} move */
export function beats(story, move) {
  const unchanged =
    move.state.highest === null ? `Everyone owns ${story.it} now.` : "Nothing changes.";
  return [
    `The seller asks ${money(story, move.price)}.`,
    buying(story, move),
    move.branch?.falling ?? unchanged,
  ];
}

/** @param {StoryView} story @param {Move} move */
export function wouldBuy(story, move) {
  const opening = `If you post ${money(story, move.price)}`;
  if (!move.branch) return `${opening}, nobody would buy.`;
  const { who } = move.branch;
  if (move.price === "0") return `${opening}, then ${who} would get ${story.it} free.`;
  return `${opening}, then ${who} would buy, and you would earn ${takings(story, move)}.`;
}

/** @param {StoryView} story @param {Move} move */
function buying(story, move) {
  const { highest, keenest } = move.state;
  const price = money(story, move.price);
  if (highest === null) return `Nobody buys: everyone owns the ${story.product} already.`;
  if (!move.branch)
    return `Nobody buys at ${price}: the most anyone would pay is ${money(story, highest)}.`;
  const { who } = move.branch;
  const s = move.sold === "1" ? "s" : "";
  const surplus =
    highest === move.price ? "" : ` ${keenest} would have paid ${money(story, highest)}.`;
  if (move.price === "0")
    return `${who} get${s} ${story.it} free, and the seller earns nothing more.${surplus}`;
  return `${who} buy${s} at ${price}${s ? "" : `, which earns ${takings(story, move)}`}.${surplus}`;
}

/** @param {StoryView} story @param {Move} move */
function takings(story, { sold, price, revenue }) {
  if (sold === "1") return money(story, revenue);
  return `${brief(sold, 30)} × ${money(story, price)} = ${money(story, revenue)}`;
}

/** How a sale that is over has ended, without giving the optimum away.
 * @param {StoryView} story @param {string} earned @param {string} [target]  greedy's revenue */
export function ending(story, earned, target) {
  const opening = `You earned ${money(story, earned)}`;
  if (target === undefined) return `${opening}. Nobody is left who would pay.`;
  if (earned === target) return `${opening}, the same as greedy. Can you earn more?`;
  return `${opening}, and greedy earned ${money(story, target)}. Can you earn more?`;
}

/** The review in a sentence or two. @param {StoryView} story @param {ReviewView} review @param {boolean} over */
export function headline(story, { revenue, optimum: [least, most], reach }, over) {
  const earned = `You ${over ? "earned" : "have"} ${money(story, revenue)}`;
  if (revenue === most) return `${earned}, the optimum. No prices can do better.`;
  if (revenue === least) return `${earned}. No search has beaten that, but it is not proved best.`;
  const standing = `${earned}. The best prices earn ${between(story, [least, most])}`;
  if (over)
    return `${standing}${least === most ? `, which is ${money(story, minus(most, revenue))} more` : ""}.`;
  if (reach[0] === most) return `${standing}, and that is still within reach.`;
  return `${standing}, and you can still reach ${between(story, reach)}.`;
}

/** @param {StoryView} story @param {string[]} prices */
export function bestPrices(story, prices) {
  const [earlier, last] = [
    prices.slice(0, -1).map((price) => money(story, price)),
    money(story, prices[prices.length - 1]),
  ];
  if (!earlier.length) return `The best price is ${last}.`;
  return `The best prices are ${earlier.join(", ")}, then ${last}.`;
}

/** What a price cost, and what would have been better. @param {StoryView} story @param {VerdictView} verdict */
export function mark(story, { sold, cost, better }) {
  if (sold === "0") return "Nobody bought.";
  if (cost[1] === "0") return "No price was better.";
  if (cost[0] === "0")
    return `With another price here, the sale could earn at most ${money(story, cost[1])} more.`;
  const other = better === null ? "another price" : money(story, better);
  return `With ${other} here, the whole sale could earn ${between(story, cost)} more.`;
}

/** @param {StoryView} story @param {WhyView} why @param {WhyView} first  of the same sale */
export function because(story, { posted: [price, total], choices }, first) {
  if (!choices.length) return "Nobody who is left would pay anything.";
  const [[better, best], [, optimum]] = [choices, first.choices].map((all) =>
    all.reduce((a, b) => (exceeds(b[1], a[1]) ? b : a)),
  );
  if (best !== total)
    return `Asking ${money(story, better)} instead of ${money(story, price)} would earn ${money(story, minus(best, total))} more in the end.`;
  const lost =
    best === optimum ? "" : ` But better prices before it would earn ${money(story, optimum)}.`;
  return `No price is better than ${money(story, price)} in this round.${lost}`;
}

/** @param {StoryView} story @param {[string, string]} interval */
function between(story, [least, most]) {
  return least === most
    ? money(story, most)
    : `between ${money(story, least)} and ${money(story, most)}`;
}
