// @ts-check
// The sentences above the graph. The box is as tall as the longest that it will hold, so that
// none is cut off and none moves the graph.

import { el } from "../common/dom.js";

/** @import { RoundView, RunView } from "../types/views.js" */

export class Narration {
  sentences = el("span");
  root = el("p", { class: "pnc-narration pnc-scroll", "aria-live": "polite" }, this.sentences);

  /** Those that are there already stay, so a screen reader says only what is new.
   * @param {string[]} sentences @param {string} whose  sale it is, if there are two */
  show(sentences, whose) {
    const wanted = sentences.map((each) =>
      el("span", {}, whose && el("span", { class: "pnc-unseen" }, `${whose}: `), `${each} `),
    );
    const shown = [...this.sentences.children];
    const changed = shown.findIndex((each, at) => each.textContent !== wanted[at]?.textContent);
    const kept = changed < 0 ? shown.length : changed;
    shown.slice(kept).forEach((each) => each.remove());
    this.sentences.append(...wanted.slice(kept));
  }

  /** stage.css lays the text out unseen. @param {string} text */
  makeRoomFor(text) {
    this.root.dataset.longest = text;
  }
}

/** The price by itself; then who buys at it; then that and whose values fall.
 * @param {RoundView} round @param {number} beat */
export function toldBy({ says }, beat) {
  return says.slice(Math.min(1, beat - 1), beat);
}

/** @param {RunView[]} runs @param {{ says?: string | null }[]} [cues]  a lesson's own words
 * @param {string} [opening]  the page's own */
export function longestNarration(runs, cues, opening) {
  const own = runs.flatMap(({ rounds, closing, ...run }) => [
    opening ?? run.opening,
    ...rounds.flatMap(({ says: [price, ...rest] }, place) => [
      price,
      [...rest, place === rounds.length - 1 ? closing : ""].join(" "),
    ]),
  ]);
  const texts = cues?.flatMap(({ says }) => says ?? []) ?? [];
  if (texts.length !== cues?.length) texts.push(...own);
  return texts.reduce((a, b) => (b.length > a.length ? b : a), "");
}
