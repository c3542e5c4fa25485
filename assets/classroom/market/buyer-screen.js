// @ts-check
// A student's screen in a market: who they are, their friends, the price, and Buy or Wait.

/** @import { BuyerSeat } from "../../types/classroom.js" */
/** @import { Phone } from "../room/phone.js" */

import { button, el, setText } from "../../common/dom.js";
import { Answers, standing } from "./answers.js";
import { friendsOf } from "./friends.js";

export class BuyerScreen {
  needsNoServer = false;
  question = ""; // the key of the one on screen
  drawn = ""; // the person whose friends are on screen, in JSON

  title = el("h2");
  value = el("b");
  madeOf = el("p");
  friends = el("div", { class: "pnc-friends" });
  advice = el("p");
  uncounted = el("p", { class: "pnc-error", role: "alert" });
  price = el("h2");
  gain = el("p");
  buy = button("Buy", () => this.role.give(this.question, true));
  wait = button("Wait", () => this.role.give(this.question, false));
  sent = el("p", { role: "status" });
  offer = el(
    "div",
    { class: "pnc-buy-or-wait" },
    el("div", { "aria-live": "polite" }, this.price, this.gain),
    this.sent,
    this.buy,
    this.wait,
  );
  root = el(
    "div",
    { class: "pnc-buyer" },
    this.uncounted,
    el("header", {}, this.title, this.value),
    this.madeOf,
    this.advice,
    this.friends,
    this.offer,
  );
  /** @type {HTMLElement[]} */
  tools = [];

  /** @param {Phone} phone */
  constructor(phone) {
    this.role = new Answers(phone.attendance);
  }

  /** @param {BuyerSeat} seat */
  render(seat) {
    const { person, question } = seat;
    this.question = question?.key ?? "";
    this.offer.hidden = !question;
    if (!seat.is_pending) this.showPerson(seat);
    if (question) {
      const answer = this.role.to(question.key);
      setText(this.price, question.title);
      setText(this.gain, question.gain);
      this.buy.ariaPressed = `${answer?.buys === true}`;
      this.wait.ariaPressed = `${answer?.buys === false}`;
      setText(this.sent, standing(answer, seat.answer));
    }
    return { news: seat.says, isShown: Boolean(person || (seat.is_pending && this.drawn)) };
  }

  /** @param {BuyerSeat} seat */
  showPerson({ person, open, advice = "", uncounted = "" }) {
    setText(this.advice, advice);
    setText(this.uncounted, uncounted);
    this.advice.classList.toggle("pnc-buyer-result", !open);
    const drawn = person ? JSON.stringify(person) : "";
    if (person && drawn !== this.drawn) {
      setText(this.title, person.title);
      setText(this.value, person.value);
      setText(this.madeOf, person.made_of);
      this.friends.replaceChildren(...friendsOf(person));
    }
    this.drawn = drawn;
  }
}
