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
  if (!step) return `${opening(choices)} ${saleMap.pieces.get("")?.ties ?? ""}`.trim();
  const { sold, revenue } = step.branch;
  const people = sold === "1" ? "1 person buys" : `${figure(sold)} people buy`;
  const sale = `${people} at price ${priceOf(step)}, which earns ${figure(revenue)}.`;
  const total =
    step.most === step.earned
      ? `The sale ends with a total of ${figure(step.earned)}`
      : `The best total is then ${span(step)}`;
  return `${sale} ${total}${judged(step, choices)}.`;
}

/** @param {Step[]} choices */
function opening(choices) {
  const [best, second] = ranked(choices);
  const [price, earn] = [priceOf(best), `the whole sale can earn ${span(best)}`];
  if (!second) return `The only first price worth posting is ${price}: with it, ${earn}.`;
  if (!beatsAll(best, choices))
    return `No first price is proved best. The most promising is ${price}: with it, ${earn}.`;
  const start = `Start at price ${price}, and ${earn}.`;
  if (best.least === second.least)
    return `${start} Starting at ${priceOf(second)} can earn as much.`;
  const rival = best === choices[0] ? second : choices[0];
  return `${start} Start at ${priceOf(rival)}, and it earns at most ${figure(rival.most)}.`;
}

/** @param {Step} step @param {Step[]} choices */
function judged(step, choices) {
  if (choices.length === 1) return "";
  const [best, second] = ranked(choices);
  if (beatsAll(step, choices)) {
    const other = best.branch === step.branch ? second : best;
    return other.least === step.most
      ? `, and price ${priceOf(other)} is just as good`
      : ", and no other price in this round does better";
  }
  if (!exceeds(best.least, step.most))
    return ". Another price may do better, but that is not proved";
  const gap = `${isProved(step) && isProved(best) ? "" : "at least "}${figure(minus(best.least, step.most))}`;
  return `, which is ${gap} less than with price ${priceOf(best)}`;
}
