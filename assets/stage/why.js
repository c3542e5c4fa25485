// @ts-check
// Why?: the round's sensible prices, each with the best total that it allows.

import { button, el, setText } from "../common/dom.js";
import { moneyTag } from "../common/story.js";
import { exceeds } from "./exact.js";
import { because } from "./game-words.js";

/** @import { RunView, StoryView, WhyView } from "../types/views.js" */

const WAITING = "Asking the server…";
const TOO_LARGE =
  "There are too many possible sales to list here. Explain, on the Compare page, searches them.";

export class Why {
  says = el("p");
  list = el("ul", { "aria-label": "Each price, and the best total that it allows" });
  key = el("p", { class: "pnc-note" });
  root = el(
    "div",
    {
      class: "pnc-alternatives pnc-scroll",
      role: "region",
      "aria-label": "Why this price",
      tabindex: "0",
    },
    this.says,
    this.key,
    this.list,
  );
  isWaiting = false;
  /** @type {WhyView | undefined} */
  listed = undefined;

  /** @param {() => void} toggle */
  constructor(toggle) {
    this.button = button("Why?", ({ detail }) => detail < 2 && toggle());
    this.button.classList.add("pnc-ask-why");
  }

  /**
   * @param {{ open: boolean, asked: boolean } | null} offer  null where there is no Why?
   * @param {RunView} run @param {number} number  of the round; at the start, the first is shown
   * @param {StoryView} story
   */
  show(offer, run, number, story) {
    this.button.hidden = !offer;
    this.button.ariaPressed = `${Boolean(offer?.open)}`;
    this.root.hidden = !offer?.open;
    this.isWaiting = Boolean(offer?.open && !offer.asked && !run.why);
    this.root.ariaBusy = `${this.isWaiting}`;
    if (!offer?.open) return;
    const round = Math.max(1, number);
    const why = run.why?.[round - 1];
    setText(
      this.says,
      why ? because(story, why, run.why?.[0] ?? why) : this.isWaiting ? WAITING : TOO_LARGE,
    );
    setText(
      this.key,
      why?.choices.length ? "The most that the whole sale can earn with each price:" : "",
    );
    if (why !== this.listed) this.list.replaceChildren(...(why ? items(story, why) : []));
    this.listed = why;
  }
}

/** @param {StoryView} story @param {WhyView} why */
function items(story, { posted, choices }) {
  if (!choices.length) return [];
  const all = [...new Map([...choices, posted])].sort(([a], [b]) => (exceeds(a, b) ? -1 : 1));
  const most = all.map(([, total]) => total).reduce((a, b) => (exceeds(b, a) ? b : a));
  return all.map(([price, total]) =>
    el(
      "li",
      { "aria-current": `${price === posted[0]}`, title: `Price ${price}: ${total}` },
      `Price ${moneyTag(story, price)}: ${moneyTag(story, total, 14)}`,
      total === most ? el("b", {}, " best") : "",
    ),
  );
}
