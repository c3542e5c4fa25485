// Revenues side by side, as labelled bars.

import { el } from "./dom.js";
import { moneyTag } from "./story.js";

export function scoreList(story, scores) {
  const item = ({ title, colour, revenue, share, length }) =>
    el(
      "li",
      {
        style: `--colour: ${colour}; --length: ${100 * length}%`,
        title: share ? `${revenue}: ${share} of the optimum` : revenue,
      },
      el("span", {}, title),
      " ",
      el("b", {}, moneyTag(story, revenue, 14)),
    );
  return el("ul", { class: "pnc-scores", "aria-label": "Revenues" }, ...scores.map(item));
}
