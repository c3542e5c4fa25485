// @ts-check
// The seller of a question. The solution is offered only after an attempt: a sale that is over, or
// prices that the student calls their answer, once somebody has bought.

import { button, el, setText } from "../common/dom.js";
import { money } from "../common/story.js";
import { Sale } from "../stage/game.js";
import { Seller } from "../stage/seller.js";

/** @import { Change } from "../stage/seller.js" */
/** @import { GameView, ReviewView } from "../types/views.js" */

export class Student extends Seller {
  /** The stage shows the best sale, in place of the student's own. */
  isWatching = false;

  /** @param {string[]} solution  its sentences */
  constructor(solution) {
    super(() => {});
    this.solution = solution;
    this.onward = button("", () => (this.isReviewing ? this.toggleReview() : this.stop()));
    this.reveal.replaceWith(this.onward);
    this.watch = button("", () => this.toggleWatching());
    this.note.tabIndex = -1;
  }

  get hasSold() {
    return Boolean(this.sale?.moves.some(({ branch }) => branch));
  }

  toggleWatching() {
    this.isWatching = !this.isWatching;
    this.changed("reveal");
  }

  /** @param {Change} change */
  changed(change) {
    super.changed(change);
    // A long question may have pushed Post off the screen.
    if (change === "try") this.buttons.scrollIntoView({ block: "nearest" });
    // The empty review cannot take the focus from Post, which has gone.
    if (change === "post" && this.isReviewing) this.note.focus({ preventScroll: true });
  }

  stop() {
    if (!this.hasSold) return setText(this.error, "First post a price at which somebody buys.");
    this.field.value = "";
    this.hasStopped = true;
    this.changed("reveal");
    this.note.focus({ preventScroll: true }); // or a second Enter would show the solution
  }

  toggleReview() {
    super.toggleReview();
    this.buttons.scrollIntoView({ block: "nearest" });
  }

  /** @param {number} count */
  keep(count) {
    this.hasStopped = false;
    super.keep(count);
  }

  /** @param {GameView} game */
  play(game) {
    this.hasStopped ||= this.revealed; // hiding the solution leaves the answer as it was
    this.isWatching &&= this.revealed;
    super.play(game);
    if (this.isWatching) this.run = bestRun(game);
    this.root.classList.toggle("pnc-watching", this.isWatching);
    setText(this.watch, this.isWatching ? "Back to my sale" : "Watch the best sale");
    const solution = this.revealed ? "Hide solution" : "Show solution";
    setText(this.onward, this.isReviewing ? solution : "This is my answer");
    this.onward.ariaDisabled = `${!this.hasSold}`;
    if (this.isReviewing) setText(this.restart, "Try again");
  }

  /** @param {Sale} sale @param {ReviewView | undefined} review */
  showReview(sale, review) {
    const before = this.reviewed;
    super.showReview(sale, review);
    if (!review) return this.review.replaceChildren(); // the note says how it went
    if (this.reviewed === before) return;
    const lines = this.solution.map((line) => el("li", {}, line));
    this.review
      .querySelector(".pnc-scores")
      ?.after(el("ul", { class: "pnc-solution" }, ...lines), this.watch);
  }

  /** @param {Sale} sale */
  noteOn(sale) {
    if (!this.isReviewing || this.isJudged) return super.noteOn(sale);
    const { story, states, start } = sale.game;
    const prices = this.prices.map((price) => money(story, price)).join(", then ");
    const verdict =
      sale.earned === states[start].best
        ? "No other prices earn more."
        : "Other prices earn more, if that is your aim.";
    return `You asked ${prices}, and earned ${money(story, sale.earned)}. ${verdict}`;
  }
}

/** @param {GameView} game */
function bestRun(game) {
  const run = new Sale(game, new Sale(game, []).bestPrices()).run();
  const { title, colour } = game.rivals?.[1] ?? run; // between greedy and the single price
  return { ...run, title, colour };
}
