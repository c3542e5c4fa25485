// @ts-check
// The sentence over the map. Only a proved total is called the best.

/** @import { SaleMapCache, Step } from "./sale-map-cache.js" */
/** @import { StoryView } from "../types/views.js" */

import { headcount, money } from "../common/story.js";
import { exceeds, minus } from "../stage/exact.js";
import { ranked } from "./sale-map-cache.js";

/** @param {StoryView} story @param {string} amount */
const figure = (story, amount) => money(story, amount, 16);
/** @param {StoryView} story @param {Step} step */
const priceOf = (story, step) => figure(story, step.branch.price);
/** @param {Step} step */
const isProved = (step) => step.least === step.most;
/** @param {StoryView} story @param {Step} step */
const span = (story, step) =>
  isProved(step)
    ? figure(story, step.least)
    : `between ${figure(story, step.least)} and ${figure(story, step.most)}`;
/** @param {Step} step @param {Step[]} choices */
const beatsAll = (step, choices) =>
  choices.every((other) => other.branch === step.branch || !exceeds(other.most, step.least));

/** @param {StoryView} story @param {SaleMapCache} saleMap @param {Step[]} steps */
export function reason(story, saleMap, steps) {
  const [step, choices] = [steps.at(-1), saleMap.choices(steps.at(-2))];
  if (!choices?.length) return "";
  if (!step) return `${opening(story, choices)} ${saleMap.pieces.get("")?.ties ?? ""}`.trim();
  const { sold, revenue } = step.branch;
  const people = `${headcount(story, sold, 16)} ${sold === "1" ? "buys" : "buy"}`;
  const sale = `${people} at price ${priceOf(story, step)}, which earns ${figure(story, revenue)}.`;
  const total =
    step.most === step.earned
      ? `The sale ends with a total of ${figure(story, step.earned)}`
      : `The best total is then ${span(story, step)}`;
  return `${sale} ${total}${judged(story, step, choices)}.`;
}

/** @param {StoryView} story @param {Step[]} choices */
function opening(story, choices) {
  const [best, second] = ranked(choices);
  const [price, earn] = [priceOf(story, best), `the whole sale can earn ${span(story, best)}`];
  if (!second) return `The only first price worth posting is ${price}: with it, ${earn}.`;
  if (!beatsAll(best, choices))
    return `No first price is proved best. The most promising is ${price}: with it, ${earn}.`;
  const start = `Start at price ${price}, and ${earn}.`;
  if (best.least === second.least)
    return `${start} Starting at ${priceOf(story, second)} can earn as much.`;
  const rival = best === choices[0] ? second : choices[0];
  return `${start} Start at ${priceOf(story, rival)}, and it earns at most ${figure(story, rival.most)}.`;
}

/** @param {StoryView} story @param {Step} step @param {Step[]} choices */
function judged(story, step, choices) {
  if (choices.length === 1) return "";
  const [best, second] = ranked(choices);
  if (beatsAll(step, choices)) {
    const other = best.branch === step.branch ? second : best;
    return other.least === step.most
      ? `, and price ${priceOf(story, other)} is just as good`
      : ", and no other price in this round does better";
  }
  if (!exceeds(best.least, step.most))
    return ". Another price may do better, but that is not proved";
  const gap = `${isProved(step) && isProved(best) ? "" : "at least "}${figure(story, minus(best.least, step.most))}`;
  return `, which is ${gap} less than with price ${priceOf(story, best)}`;
}
