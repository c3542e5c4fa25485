// @ts-check
// The sentence over the map. Only a proved total is called the best.

/** @import { SaleMapCache, Step } from "./sale-map-cache.js" */

import { brief } from "../common/amounts.js";
import { exceeds, minus } from "../stage/exact.js";
import { ranked } from "./sale-map-cache.js";

/** @param {string} amount */
const figure = (amount) => brief(amount, 16);
/** @param {Step} step */
const priceOf = (step) => figure(step.branch.price);
/** @param {Step} step */
const isProved = (step) => step.least === step.most;
/** @param {Step} step */
const span = (step) =>
  isProved(step) ? figure(step.least) : `between ${figure(step.least)} and ${figure(step.most)}`;
/** @param {Step} step @param {Step[]} choices */
const beatsAll = (step, choices) =>
  choices.every((other) => other.branch === step.branch || !exceeds(other.most, step.least));

/** @param {SaleMapCache} saleMap @param {Step[]} steps */
export function reason(saleMap, steps) {
  const [step, choices] = [steps.at(-1), saleMap.choices(steps.at(-2))];
  if (!choices?.length) return "";
  if (!step) return opening(choices);
  const { sold, revenue } = step.branch;
  const people = sold === "1" ? "1 person" : `${figure(sold)} people`;
  const sale = `Price ${priceOf(step)} earns ${figure(revenue)} from ${people}`;
  const ends = step.most === step.earned;
  const total = ends
    ? `ends the sale at ${figure(step.earned)}`
    : `leads to ${isProved(step) ? "a total of at most" : "a best total"} ${span(step)}`;
  return `${sale} and ${total}${judged(step, choices)}.`;
}

/** @param {Step[]} choices */
function opening(choices) {
  const [best, second] = ranked(choices);
  if (!second)
    return `The only sensible first price is ${priceOf(best)}: it leads to ${span(best)}.`;
  if (!beatsAll(best, choices))
    return `No first price is proved best; ${priceOf(best)} is the most promising, and leads to ${span(best)}.`;
  const start = `Start at ${priceOf(best)}: it leads to ${span(best)}`;
  if (best.least === second.least) return `${start}, and so does ${priceOf(second)}.`;
  const [name, rival] =
    best === choices[0] ? ["the runner-up", second] : ["the highest price", choices[0]];
  return `${start}, while ${name}, ${priceOf(rival)}, leads to at most ${figure(rival.most)}.`;
}

/** @param {Step} step @param {Step[]} choices */
function judged(step, choices) {
  if (choices.length === 1) return "";
  if (beatsAll(step, choices)) return ": no other price here does better";
  const [best] = ranked(choices);
  if (!exceeds(best.least, step.most)) return ": whether another does better is not proved";
  const gap = `${isProved(step) && isProved(best) ? "" : "at least "}${figure(minus(best.least, step.most))}`;
  return `: ${gap} less than with price ${priceOf(best)}`;
}
