// @ts-check
// The strategies' revenues and the optimum. They enter the page only once they are asked for.

import { el } from "../common/dom.js";
import { scoreList } from "../common/scores.js";

/** @import { OutcomeView } from "../types/deck.js" */

export class Outcome {
  root = el("div", { class: "pnc pnc-outcome", "aria-live": "polite" });

  get isShown() {
    return this.root.hasChildNodes();
  }

  /** @param {OutcomeView} outcome */
  show({ scores, verdict, story }) {
    this.root.replaceChildren(scoreList(story, scores), el("p", { class: "pnc-note" }, verdict));
    this.root.scrollIntoView({ block: "nearest" });
  }

  hide() {
    this.root.replaceChildren();
  }
}
