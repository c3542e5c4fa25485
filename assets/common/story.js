// @ts-check
// Amounts and counts in a network's own words, as pnc/story.py writes them.

import { brief } from "./amounts.js";

/** @import { StoryView } from "../types/views.js" */

/** Such as £3 or 3 kr. @param {StoryView} story @param {string} amount */
export function money({ around, aroundOne }, amount, most = 30) {
  const [before, after] = amount === "1" ? aroundOne : around;
  let written = brief(amount, most);
  if (before && !after && /^[\d,]+\.\d$/.test(written)) written += "0"; // $8.50, but £8.5m
  return `${written.startsWith("≈") ? "≈" : ""}${before}${written.replace("≈", "")}${after}`;
}

/** For a label, which has room for £ or CHF but not for a word.
 * @param {StoryView} story @param {string} amount */
export function moneyTag(story, amount, most = 10) {
  return story.isCurrencyShort ? money(story, amount, most) : brief(amount, most);
}

/** For a column whose amounts are bare. @param {StoryView} story @param {string} title */
export function withCurrency({ currency }, title) {
  return currency ? `${title} (${currency})` : title;
}

/** Such as 1 firm or 3 firms. @param {StoryView} story @param {string} count */
export function headcount({ buyer, buyers }, count, most = 30) {
  return `${brief(count, most)} ${count === "1" ? buyer : buyers}`;
}

/** A word such as "iPhone" keeps its own spelling. @param {string} words */
export function capitalised(words) {
  return words.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase());
}
