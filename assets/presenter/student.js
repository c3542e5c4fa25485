// @ts-check
// The seller of a question. The solution is offered only after an attempt: a sale that is over, or
// at least one price that the student calls their answer.

import { button, el, setText } from "../common/dom.js";
import { money } from "../common/story.js";
import { Seller } from "../stage/seller.js";

/** @import { Sale } from "../stage/game.js" */
/** @import { GameView, ReviewView } from "../types/views.js" */

export class Student extends Seller {
  /** @param {string[]} solution  its sentences */
  constructor(solution) {
    super(() => {});
    this.solution = solution;
    this.onward = button("", () => (this.isReviewing ? this.toggleReview() : this.stop()));
    this.reveal.replaceWith(this.onward);
    this.note.tabIndex = -1;
  }

  stop() {
    if (!this.prices.length) return setText(this.error, "Post at least one price first.");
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
    super.play(game);
    const solution = this.revealed ? "Hide solution" : "Show solution";
    setText(this.onward, this.isReviewing ? solution : "This is my answer");
    this.onward.ariaDisabled = `${!this.prices.length}`;
    if (this.isReviewing) setText(this.restart, "Try again");
  }

  /** @param {Sale} sale @param {ReviewView | undefined} review */
  showReview(sale, review) {
    const before = this.reviewed;
    super.showReview(sale, review);
    if (!review || this.reviewed === before) return;
    const lines = this.solution.map((line) => el("li", {}, line));
    this.review.querySelector(".pnc-scores")?.after(el("ul", { class: "pnc-solution" }, ...lines));
  }

  /** @param {Sale} sale */
  noteOn(sale) {
    if (!this.isReviewing || this.isJudged) return super.noteOn(sale);
    const prices = this.prices.map((price) => money(sale.game.story, price));
    return `Your answer: ${prices.join(", then ")}. Try again, or see the solution.`;
  }
}
