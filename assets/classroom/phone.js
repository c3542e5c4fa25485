// @ts-check
// A student's screen. The game needs no server, which hears only when a button is pressed, and
// when it has forgotten this phone.

import { button, el, setText } from "../common/dom.js";
import { Stage } from "../stage/stage.js";
import { Entrance } from "./entrance.js";
import { keepTicket, keptTicket, newTicket } from "./tickets.js";

/** @import { Shelf } from "../app/shelf.js" */
/** @import { PhoneView, Seat } from "../types/contest.js" */
/** @import { Attend, Ticket } from "../types/wire.js" */

// After a restart the lecturer's page may be slower to come back than this one.
const RESEND_SECONDS = [3, 10, 30];

export class Phone {
  /** @type {Ticket | null} */
  ticket = null;
  /** @type {Seat | undefined} the last that the server gave */
  seat = undefined;
  visit = "";
  asked = 0;
  answered = 0;
  resends = 0;
  timer = 0;
  error = "";
  isLost = false; // the room could not be found
  isUnchanged = false; // the last question brought no news
  isConfirming = false;
  isOvertaken = false; // a new game began before this phone had submitted
  isKept = true;

  entrance = new Entrance((code, nickname) => this.join(code, nickname));
  stage = new Stage({ onprices: (/** @type {string[]} */ prices) => this.played(prices) });
  filling = this.stage.root;
  who = el("b");
  news = el("span", { role: "status" });
  alert = el("p", { class: "pnc-error", role: "alert" });
  act = button("", ({ detail }) => detail < 2 && this.press());
  bar = el("div", { class: "pnc-seat" }, el("p", {}, this.who, this.news), this.act);
  root = el(
    "div",
    { class: "pnc pnc-phone" },
    this.entrance.root,
    this.bar,
    this.alert,
    this.stage.root,
  );

  /** @param {(message: Attend) => void} send @param {Shelf} shelf */
  constructor(send, shelf) {
    this.send = send;
    this.shelf = shelf;
  }

  get isAsking() {
    return this.asked > this.answered;
  }

  get isPlaying() {
    return Boolean(this.seat?.open) && !this.ticket?.submitted;
  }

  /** @param {PhoneView} data */
  update(data) {
    if (data.visit !== this.visit) this.greet(data);
    else if (this.isAsking && data.answered === this.asked) this.hear(data);
    this.render();
  }

  /** A session that knows nothing of this phone. @param {PhoneView} data */
  greet({ visit, code, error }) {
    this.visit = visit;
    this.resends = 0;
    this.ticket ??= keptTicket(this.shelf, code);
    this.entrance.code.value ||= code;
    this.entrance.nickname.value ||= this.ticket?.nickname ?? "";
    if (this.ticket) this.ask();
    else this.error = error;
  }

  /** @param {string} code @param {string} nickname */
  join(code, nickname) {
    if (this.isAsking) return;
    const held = this.ticket?.code === code ? this.ticket : keptTicket(this.shelf, code);
    this.ticket = { ...(held ?? newTicket(code, nickname)), nickname };
    this.ask();
  }

  ask() {
    if (!this.ticket) return;
    clearTimeout(this.timer);
    this.error = "";
    this.send({ do: "attend", ticket: this.ticket, number: ++this.asked });
    this.render();
  }

  /** @param {PhoneView} data */
  hear({ seat, error, graph, game }) {
    const { ticket } = this;
    Object.assign(this, { answered: this.asked, error, isLost: !seat });
    if (!ticket) return;
    if (!seat) return this.resendLater(ticket);
    this.isUnchanged = JSON.stringify(seat) === JSON.stringify(this.seat);
    this.isOvertaken = seat.missed && this.seat?.open !== false; // or it has been told already
    this.isConfirming = false;
    this.seat = seat;
    const prices = seat.entry ?? (ticket.heat === seat.heat ? ticket.prices : []);
    this.keep({ heat: seat.heat, prices, submitted: Boolean(seat.entry) });
    this.render();
    const seller = { prices, revealed: !seat.open };
    const viewVersion = `${seat.heat} ${seat.open}`;
    this.stage.update({
      viewVersion,
      graph,
      runs: [],
      game,
      seller,
      step: Infinity,
      hideWhy: seat.open,
    });
    this.render(); // the words depend on the sale, which the stage has only now
  }

  /** @param {Ticket} ticket */
  resendLater({ submitted }) {
    const seconds = submitted && RESEND_SECONDS[this.resends++];
    if (seconds) this.timer = setTimeout(() => this.ask(), 1000 * seconds);
  }

  /** @param {Partial<Ticket>} changes */
  keep(changes) {
    if (this.ticket)
      this.isKept = keepTicket(this.shelf, (this.ticket = { ...this.ticket, ...changes }));
  }

  /** @param {string[]} prices */
  played(prices) {
    if (this.isPlaying) this.keep({ prices });
    this.isConfirming = false;
    this.render();
  }

  press() {
    if (this.isAsking) return;
    if (this.isPlaying && !this.isLost) {
      if (!this.ticket?.prices.length) return;
      this.isConfirming = !this.isConfirming && !this.stage.seller.sale?.over;
      if (this.isConfirming) return this.render();
      this.keep({ submitted: true });
    }
    this.ask();
  }

  render() {
    const { seat, isPlaying, isAsking, isLost, act } = this;
    this.entrance.root.hidden = Boolean(seat);
    this.bar.hidden = !seat;
    this.stage.root.hidden = !seat || (seat.open && !isPlaying);
    this.root.ariaBusy = `${isAsking}`;
    this.root.classList.toggle("pnc-submitted", Boolean(seat?.open) && !isPlaying);
    const unkept = this.isKept ? "" : "This browser cannot store your game, so do not reload.";
    const hope = seat && isLost ? " Your game is kept." : "";
    setText(this.alert, this.error ? this.error + hope : unkept);
    if (!seat) return;
    const [news, label] = this.words(seat);
    const isIdle = isPlaying && !isLost && !this.ticket?.prices.length;
    setText(this.who, seat.nickname);
    setText(this.news, news);
    setText(act, isLost ? "Try again" : label);
    act.ariaDisabled = `${isAsking || isIdle}`;
    act.classList.toggle("pnc-primary", !isPlaying || Boolean(this.stage.seller.sale?.over));
  }

  advice() {
    if (this.stage.seller.sale?.over) return "Submit, or it will not count.";
    const isUntouched = !this.ticket?.prices.length;
    return this.isOvertaken && isUntouched ? "Too late for the last game. Here is a new one." : "";
  }

  /** What to say, and what the button does. @param {Seat} seat */
  words({ open, entry, says }) {
    if (this.isConfirming) return ["Some would still pay.", "Submit anyway"];
    if (this.isPlaying) return [this.advice() || says, "Submit"];
    if (!open) return [this.isUnchanged ? `${says} No new game yet.` : says, "Next game"];
    if (!entry) return ["Your prices are on their way…", "See my result"];
    return [this.isUnchanged ? `${says} The game is still open.` : says, "See my result"];
  }
}
