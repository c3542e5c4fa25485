// @ts-check
// The seller's review: the verdict, the rivals' revenues, and a mark for each price.

import { ratio } from "../common/amounts.js";
import { el } from "../common/dom.js";
import { moneyTag } from "../common/story.js";
import { scoreList } from "../common/scores.js";
import { headline, mark } from "./game-words.js";

/** @import { GameView, ReviewView, StoryView, VerdictView } from "../types/views.js" */

/** @param {ReviewView} review @param {boolean} over @param {GameView} game
 * @param {boolean} hasWon  by earning more than greedy, when asked to */
export function reviewParts(review, over, { colour, story }, hasWon) {
  const [best] = review.optimum;
  const scores = [{ title: "You", colour, revenue: review.revenue }, ...review.rivals].map(
    (each) => ({ ...each, length: ratio(each.revenue, best) }),
  );
  const attributes = { class: "pnc-marks pnc-scroll", "aria-label": "Your prices", tabindex: "0" };
  const marks = review.verdicts.map((verdict) => marked(story, verdict));
  return [
    el(
      "p",
      { class: "pnc-verdict" },
      hasWon ? "You beat greedy! " : "",
      headline(story, review, over),
    ),
    scoreList(story, scores),
    ...(marks.length ? [el("ol", attributes, ...marks)] : []),
  ];
}

/** @param {StoryView} story @param {VerdictView} verdict */
function marked(story, verdict) {
  const { price, sold, cost } = verdict;
  const [kind, sign] =
    cost[0] !== "0"
      ? ["costly", "✗"]
      : cost[1] === "0" && sold !== "0"
        ? ["best", "✓"]
        : ["open", "–"];
  return el(
    "li",
    { class: `pnc-mark-${kind}` },
    el("span", { "aria-hidden": "true" }, sign),
    el("b", { title: price }, `Price ${moneyTag(story, price)}`),
    " ",
    el("span", {}, mark(story, verdict)),
  );
}
