// @ts-check
// A student's screen in a contest: the seller's game, which needs no server, and Submit.

/** @import { SellerSeat } from "../../types/classroom.js" */
/** @import { Phone } from "../room/phone.js" */

import { button, setText } from "../../common/dom.js";
import { Stage } from "../../stage/stage.js";
import { Countdown } from "./countdown.js";
import { Entry } from "./entry.js";

export class SellerScreen {
  isConfirming = false;
  staged = ""; // the student and the game on the stage, and whether it was open
  reviewed = ""; // the game whose result the student has asked for; it would spoil the reveal

  stage = new Stage({ onprices: (/** @type {string[]} */ prices) => this.played(prices) });
  countdown = new Countdown(() => this.phone.render());
  act = button("", ({ detail }) => detail < 2 && this.press());
  root = this.stage.root;
  tools = [this.countdown.root, this.act];

  /** @param {Phone} phone */
  constructor(phone) {
    this.phone = phone;
    this.attendance = phone.attendance;
    this.role = new Entry(phone.attendance);
  }

  /** A note about the connection that came and went would move the prices about. */
  get needsNoServer() {
    return this.role.isPlaying;
  }

  /** @param {SellerSeat} seat */
  update({ game, open, seconds, graph, sale_map: saleMap }) {
    if (seconds) this.countdown.update({ seconds });
    const { ticket } = this.attendance;
    const staged = `${ticket?.token} ${game} ${open}`;
    if (!ticket || this.staged === staged) return;
    Object.assign(this, { staged, isConfirming: false });
    this.stage.update({
      viewVersion: staged,
      graph: JSON.parse(graph),
      runs: [],
      game: JSON.parse(saleMap),
      seller: { prices: ticket.prices, revealed: !open },
      step: Infinity,
      hideWhy: open,
      final: !open,
    });
    this.phone.render(); // the words depend on the sale, which the stage has only now
  }

  /** @param {string[]} prices */
  played(prices) {
    if (this.role.isPlaying) this.attendance.keep({ prices });
    this.isConfirming = false;
    this.phone.render();
  }

  press() {
    const { seat, ticket } = this.attendance;
    if (seat?.kind === "contest" && !seat.open) this.reviewed = seat.game;
    else if (this.role.isPlaying && ticket?.prices.length) {
      this.isConfirming = !this.isConfirming && !this.stage.seller.sale?.over;
      if (!this.isConfirming) this.role.submit();
    }
    this.phone.render();
  }

  /** @param {SellerSeat} seat */
  render(seat) {
    const { isOpen, isPlaying, closesAt } = this.role;
    const [news, label] = this.words(seat);
    setText(this.act, label);
    this.countdown.root.hidden = !isOpen || closesAt === Infinity;
    this.act.hidden = !label;
    this.act.ariaDisabled = `${isPlaying && !this.attendance.ticket?.prices.length}`;
    this.act.classList.toggle("pnc-primary", !isPlaying || Boolean(this.stage.seller.sale?.over));
    return { news, isShown: isPlaying || (!seat.open && this.reviewed === seat.game) };
  }

  advice() {
    if (this.stage.seller.sale?.over) return "Submit, or it will not count.";
    const isUntouched = !this.attendance.ticket?.prices.length;
    const isLate = this.role.isOvertaken && isUntouched;
    return isLate ? "Too late for the last game. Here is a new one." : "";
  }

  /** What to say, and what the button does, if anything. @param {SellerSeat} seat */
  words({ game, open, entry, says }) {
    const { isOpen, isPlaying } = this.role;
    if (isPlaying && this.isConfirming)
      return ["Not sent yet: some would still pay.", "Submit anyway"];
    if (isPlaying) return [this.advice() || says, "Submit"];
    if (!open)
      return this.reviewed === game ? [says, ""] : ["The game has closed.", "See my result"];
    if (this.attendance.ticket?.submitted && !entry) return ["Your prices are on their way…", ""];
    return [isOpen ? says : "Time is up.", ""];
  }
}
