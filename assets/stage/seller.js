// @ts-check
// Being the seller: the controls that try, post and take back prices, and the prices so far.

import { brief } from "../common/amounts.js";
import { button, el, form, setText, textField } from "../common/dom.js";
import { ignoreDoubleClicks } from "./double-clicks.js";
import { exceeds } from "./exact.js";
import { bestPrices, ending } from "./game-words.js";
import { merged, Sale } from "./game.js";
import { readPrice } from "./read-price.js";
import { reviewParts } from "./review.js";

/** @import { GameView, ReviewView, RunView, SellerView } from "../types/views.js" */
/** @import { Preview } from "./game.js" */
/** @typedef {"try" | "post" | "take back" | "reveal"} Change */

export class Seller {
  /** @type {string[]} */
  prices = [];
  revealed = false;
  /** @type {{ prices: string[], revealed: boolean } | undefined} by Start over, until the next price */
  discarded = undefined;
  /** @type {Sale | undefined} */
  sale = undefined;
  /** @type {RunView | undefined} */
  run = undefined;
  /** @type {Preview | undefined} of the price in the field */
  preview = undefined;
  /** @type {ReviewView | undefined} the server's latest, of these prices or of others */
  sentReview = undefined;
  isReviewing = false;
  /** The seller has ended the sale early, without asking for the review. */
  hasStopped = false;
  /** The review waits to be asked for, even once the sale is over, so that a room can guess. */
  withholds = false;
  /** @type {string | undefined} greedy's revenue. Short of beating it, the review waits likewise. */
  target = undefined;
  /** Whether the optimum may be shown. */
  isJudged = false;
  /** The game has closed, so the review does not say what could still be earned. */
  isFinal = false;
  /** The page gives the verdict, so the review is not read out, and a lost game is tried again. */
  isChallenge = false;
  /** Something is missing that only the server can add. */
  isWaiting = false;
  // What is in the document, so that an update keeps the focus and the scroll.
  listed = "";
  reviewed = "";

  /** @param {(change: Change) => void} onchange */
  constructor(onchange) {
    this.onchange = onchange;
    const oninput = () => this.changed("try");
    this.field = textField("Next price", { placeholder: "Pick a price, or type one", oninput });
    this.postButton = el("button", { class: "pnc-button pnc-primary" }, "Post");
    this.choices = el("div", { class: "pnc-prices pnc-scroll" });
    this.error = el("p", { class: "pnc-error", role: "alert" });
    const row = el("div", { class: "pnc-row" }, this.field, this.postButton);
    this.offer = form({ class: "pnc-posting" }, () => this.post(), this.choices, this.error, row);
    this.review = el("div", { class: "pnc-review", "aria-live": "polite", tabindex: "-1" });
    this.note = el("p", { class: "pnc-note", "aria-live": "polite" });
    this.takeBack = button("Take back", () => this.keep(this.prices.length - 1), "undo");
    // One button for both, which keeps the keyboard's focus.
    this.restart = button("", () => (this.discarded ? this.undo() : this.startOver()));
    this.reveal = button("", () => this.toggleReview());
    this.buttons = el("div", { class: "pnc-moves" }, this.takeBack, this.restart, this.reveal);
    this.root = el(
      "div",
      { class: "pnc-seller" },
      this.review,
      this.note,
      this.offer,
      this.buttons,
    );
    ignoreDoubleClicks(this.root);
  }

  /** The price in the field, if it is one. */
  get trying() {
    return this.isReviewing ? undefined : readPrice(this.field.value).price;
  }

  /** @param {GameView | undefined} game @param {SellerView | undefined} seller @param {boolean} isNew */
  load(game, seller, isNew) {
    this.root.hidden = !game;
    if (!game) return;
    const known = this.sale?.game;
    if (isNew || known?.id !== game.id) {
      const prices = seller?.prices ?? [];
      if (known?.id !== game.id || `${prices}` !== `${this.prices}`) {
        this.field.value = "";
        const discarded = prices.length ? undefined : seller?.discarded;
        this.discarded = discarded && { prices: discarded, revealed: false };
        setText(this.error, "");
      }
      this.prices = prices;
      this.revealed = Boolean(seller?.revealed);
    }
    this.sentReview = seller?.review;
    this.play(merged(known, game));
  }

  /** @param {string} price */
  try(price) {
    this.field.value = price;
    this.changed("try");
  }

  post() {
    if (!this.field.value.trim()) return; // a second Enter
    const { price, error } = readPrice(this.field.value);
    if (price === undefined) return setText(this.error, error);
    this.field.value = "";
    this.prices = [...this.prices, price];
    this.discarded = undefined;
    this.changed("post");
    if (this.isReviewing) this.review.focus({ preventScroll: true });
  }

  /** @param {number} count  of the first prices */
  keep(count) {
    if (!this.prices.length) return;
    this.prices = this.prices.slice(0, count);
    this.revealed = false;
    this.changed("take back");
  }

  startOver() {
    if (this.prices.length) this.discarded = { prices: this.prices, revealed: this.revealed };
    this.keep(0);
  }

  undo() {
    Object.assign(this, this.discarded, { discarded: undefined });
    this.changed("post");
  }

  toggleReview() {
    const hadFocus = this.root.contains(document.activeElement);
    this.revealed = !this.revealed;
    this.changed("reveal");
    if (hadFocus && this.reveal.hidden) this.review.focus({ preventScroll: true });
  }

  /** @param {Change} change */
  changed(change) {
    setText(this.error, "");
    if (this.sale) this.play(this.sale.game);
    this.onchange(change);
  }

  /** @param {GameView} game */
  play(game) {
    const sale = (this.sale = new Sale(game, this.prices));
    const run = sale.run();
    if (run.id !== this.run?.id || Boolean(run.why) !== Boolean(this.run.why)) this.run = run;
    const reviewable = Boolean(game.rivals) || !game.whole;
    this.isReviewing = sale.over || this.hasStopped || (reviewable && this.revealed);
    const { trying, isReviewing } = this;
    const known = isReviewing ? (sale.review() ?? this.reviewFromServer()) : undefined;
    const isShort = !this.hasWon(sale) && this.target && known?.optimum[0] !== sale.earned;
    const isJudged = (this.isJudged =
      isReviewing && (this.revealed || !(this.withholds || isShort)));
    this.preview = trying === undefined ? undefined : sale.preview(trying);
    const review = isJudged ? known : undefined;
    const unknown = !sale.choices || (trying !== undefined && !this.preview);
    this.isWaiting = isReviewing ? isJudged && reviewable && !review : unknown;

    this.root.ariaBusy = `${this.isWaiting}`;
    this.offer.hidden = isReviewing;
    this.showChoices(sale.choices ?? [], trying);
    this.showReview(sale, review);
    setText(this.note, this.noteOn(sale));
    // Not `disabled`, which would drop the keyboard focus.
    this.postButton.ariaDisabled = `${!this.field.value.trim()}`;
    this.takeBack.ariaDisabled = `${!this.prices.length}`;
    this.restart.ariaDisabled = `${!this.prices.length && !this.discarded}`;
    const isLost = this.isChallenge && !this.hasWon(sale) && known?.optimum[0] !== sale.earned;
    const mayRetry = sale.over && (isLost || (Boolean(this.target) && !isJudged));
    this.review.ariaLive = this.isChallenge ? "off" : "polite";
    // With a name, taking the focus does not have it read out either.
    this.review.role = this.isChallenge ? "group" : null;
    this.review.ariaLabel = this.isChallenge ? "Review" : null;
    setText(this.restart, this.discarded ? "Undo" : mayRetry ? "Try again" : "Start over");
    this.restart.classList.toggle("pnc-primary", mayRetry);
    this.buttons.classList.toggle("pnc-undoable", Boolean(this.discarded));
    this.reveal.hidden = (sale.over && isJudged) || !reviewable;
    const carryOn = this.isFinal ? "Practise" : "Keep selling";
    setText(this.reveal, this.revealed ? carryOn : this.target ? "Give up" : "See the optimum");
  }

  /** @param {Sale} sale */
  hasWon({ earned }) {
    return this.target !== undefined && exceeds(earned, this.target);
  }

  reviewFromServer() {
    const judged = this.sentReview?.verdicts.map(({ price }) => price);
    return judged && `${judged}` === `${this.prices}` ? this.sentReview : undefined;
  }

  /** @param {string[]} prices @param {string | undefined} trying */
  showChoices(prices, trying) {
    if (this.listed !== `${prices}`) {
      this.listed = `${prices}`;
      // The list keeps its height through a game, so that Post stays where it is.
      const { height } = this.choices.getBoundingClientRect();
      this.choices.style.minHeight = this.prices.length && height ? `${height}px` : "";
      this.choices.replaceChildren(...prices.map((price) => this.choice(price)));
      this.choices.scrollTo(0, 0);
    }
    prices.forEach((price, at) => (this.choices.children[at].ariaPressed = `${price === trying}`));
  }

  /** @param {string} price */
  choice(price) {
    const choice = button(brief(price), () => this.try(price));
    choice.setAttribute("aria-label", `Price ${price}`);
    choice.title = price;
    return choice;
  }

  /** @param {Sale} sale @param {ReviewView | undefined} review */
  showReview(sale, review) {
    const { over, earned, game } = sale;
    const shown = JSON.stringify([game.id, over && earned, review, this.isFinal, this.target]);
    if (shown === this.reviewed) return;
    this.reviewed = shown;
    const hasWon = this.hasWon(sale);
    const says = ending(game.story, earned, hasWon ? undefined : this.target);
    const unjudged = over ? [el("p", { class: "pnc-verdict" }, says)] : [];
    // Somebody who gives up wants the answer, but a challenge keeps its own.
    const hasGivenUp = review && this.target && !this.isChallenge && review.optimum[0] !== earned;
    const answer = hasGivenUp ? sale.bestPrices() : [];
    this.review.replaceChildren(
      ...(review ? reviewParts(review, over || this.isFinal, game, hasWon) : unjudged),
      ...(answer.length ? [el("p", {}, bestPrices(game.story, answer))] : []),
    );
  }

  /** @param {Sale} sale */
  noteOn({ state, choices }) {
    if (this.isWaiting) return "Waiting for the server…";
    if (this.isReviewing) return "";
    if (!choices?.length) return "Nobody here would pay anything.";
    return state?.unlisted ? `These are the ${choices.length} highest. Type any other.` : "";
  }
}
