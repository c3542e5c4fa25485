// @ts-check
// A student's screen: the entrance, and then the seller's game, which needs no server.

/** @import { Trouble } from "../app/connection.js" */
/** @import { PhoneView, Seat } from "../types/classroom.js" */

import { byPost, Connection, ROOM_PATIENCE_MILLISECONDS } from "../app/connection.js";
import { LocalStore } from "../app/local-store.js";
import { button, el, setText } from "../common/dom.js";
import { Stage } from "../stage/stage.js";
import { Attendance } from "./attendance.js";
import { Countdown } from "./countdown.js";
import { Entrance, Renaming, typedCode } from "./entrance.js";

/** @type {Record<Trouble, string>} */
const TROUBLES = {
  "": "",
  offline: "No connection. Still trying…",
  slow: "The server has not answered yet. Still trying…",
  busy: "The server is busy. Still trying…",
};
const LOST = "Waiting for the lecturer to reopen the room.";

export class Phone {
  /** @type {Trouble} */
  trouble = "";
  isConfirming = false;
  isRenaming = false;
  staged = ""; // the game on the stage, and whether it was open
  reviewed = ""; // the game whose result the student has asked for; it would spoil the reveal

  entrance = new Entrance((code, nickname) => this.attendance.join(code, nickname));
  renaming = new Renaming(
    (nickname) => this.rename(nickname),
    () => this.showRenaming(false),
  );
  stage = new Stage({ onprices: (/** @type {string[]} */ prices) => this.played(prices) });
  countdown = new Countdown(() => this.render());
  who = el("button", {
    class: "pnc-who",
    title: "Change your nickname",
    onclick: () => this.showRenaming(true),
  });
  news = el("span", { role: "status" });
  alert = el("p", { class: "pnc-error", role: "alert" });
  act = button("", ({ detail }) => detail < 2 && this.press());
  elsewhere = button("New code", () => this.leave());
  bar = el(
    "div",
    { class: "pnc-seat" },
    el("h1", { class: "pnc-unseen" }, "The contest"),
    this.who,
    this.news,
    this.countdown.root,
    this.act,
  );
  root = el(
    "main",
    { class: "pnc pnc-phone" },
    this.entrance.root,
    this.renaming.root,
    this.bar,
    el("div", { class: "pnc-trouble" }, this.alert, this.elsewhere),
    this.stage.root,
  );

  constructor() {
    const post = byPost("pnc-request");
    const connection = new Connection(post, post, (trouble) => {
      this.trouble = trouble;
      this.render();
    });
    connection.carrier = post; // there is no other, so even the first failure is reported
    this.attendance = new Attendance(
      (request, unwanted) => connection.ask(request, unwanted, ROOM_PATIENCE_MILLISECONDS),
      new LocalStore(() => localStorage),
      (view) => this.show(view),
    );
    document.addEventListener("visibilitychange", () => document.hidden || this.attendance.poll());
  }

  /** @param {URLSearchParams} query */
  arrive(query) {
    const code = typedCode(query.get("room") ?? "");
    this.attendance.arrive(code);
    this.entrance.code.value = code;
    this.entrance.nickname.value = this.attendance.ticket?.nickname ?? "";
    this.render();
  }

  /** @param {PhoneView} [view] */
  show(view) {
    if (view?.room === "ended") this.forgetCode();
    if (view?.seat?.seconds) this.countdown.update({ seconds: view.seat.seconds });
    this.render();
    const { ticket } = this.attendance;
    if (!view?.seat || !ticket) return;
    const { game, open } = view.seat;
    if (this.staged === `${game} ${open}`) return;
    Object.assign(this, { staged: `${game} ${open}`, isConfirming: false });
    showInAddress(ticket.code);
    this.stage.update({
      viewVersion: this.staged,
      graph: JSON.parse(view.graph ?? ""),
      runs: [],
      game: JSON.parse(view.game ?? ""),
      seller: { prices: ticket.prices, revealed: !open },
      step: Infinity,
      hideWhy: open,
      final: !open,
    });
    this.render(); // the words depend on the sale, which the stage has only now
  }

  leave() {
    this.attendance.leave();
    this.forgetCode();
    this.render();
    this.entrance.code.focus();
  }

  forgetCode() {
    this.entrance.code.value = this.staged = "";
    showInAddress("");
  }

  /** @param {boolean} isShown */
  showRenaming(isShown) {
    this.isRenaming = isShown;
    this.renaming.name.value = this.attendance.ticket?.nickname ?? "";
    if (this.attendance.isRefused) this.attendance.error = "";
    this.render();
    (isShown ? this.renaming.name : this.who).focus();
  }

  /** @param {string} nickname */
  async rename(nickname) {
    await this.attendance.rename(nickname);
    if (!this.attendance.error && !this.attendance.isAsking) this.showRenaming(false);
  }

  /** @param {string[]} prices */
  played(prices) {
    if (this.attendance.isPlaying) this.attendance.keep({ prices });
    this.isConfirming = false;
    this.render();
  }

  press() {
    const { seat, ticket, isPlaying } = this.attendance;
    if (seat && !seat.open) this.reviewed = seat.game;
    else if (isPlaying && ticket?.prices.length) {
      this.isConfirming = !this.isConfirming && !this.stage.seller.sale?.over;
      if (!this.isConfirming) this.attendance.submit();
    }
    this.render();
  }

  render() {
    const { seat, ticket, isOpen, isPlaying, isAsking, isLost, closesAt } = this.attendance;
    const isRenaming = this.isRenaming && Boolean(seat);
    const isStaged = isPlaying || (seat?.open === false && this.reviewed === seat.game);
    this.entrance.root.hidden = Boolean(seat);
    this.renaming.root.hidden = !isRenaming;
    this.bar.hidden = !seat || isRenaming;
    this.stage.root.hidden = !isStaged || isRenaming;
    this.elsewhere.hidden = !(seat && isLost);
    this.root.ariaBusy = `${isAsking}`;
    this.root.classList.toggle("pnc-waiting", Boolean(seat) && !isStaged);
    setText(this.alert, this.problem());
    if (!seat) return;
    const [news, label] = this.words(seat);
    const { nickname, shown_as: shownAs } = seat;
    setText(this.who, shownAs === nickname ? nickname : `${shownAs} (${nickname})`);
    setText(this.news, news);
    setText(this.act, label);
    this.who.disabled = !seat.may_rename;
    this.countdown.root.hidden = !isOpen || closesAt === Infinity;
    this.act.hidden = !label;
    this.act.ariaDisabled = `${isPlaying && !ticket?.prices.length}`;
    this.act.classList.toggle("pnc-primary", !isPlaying || Boolean(this.stage.seller.sale?.over));
  }

  problem() {
    const { ticket, error, isPlaying, isAsking, isLost, isKept } = this.attendance;
    const unkept = isKept ? "" : "This browser cannot store your game, so do not reload.";
    // Playing needs no connection, and a note that came and went would move the prices about.
    const trouble = isPlaying && !isAsking ? "" : TROUBLES[this.trouble];
    const wait = trouble || (isLost ? LOST : "");
    if (!wait) return error || unkept;
    return ticket?.heat ? `${wait} ${unkept || "Your game is kept."}` : wait;
  }

  advice() {
    if (this.stage.seller.sale?.over) return "Submit, or it will not count.";
    const { ticket, isOvertaken } = this.attendance;
    const isUntouched = !ticket?.prices.length;
    return isOvertaken && isUntouched ? "Too late for the last game. Here is a new one." : "";
  }

  /** What to say, and what the button does, if anything. @param {Seat} seat */
  words({ game, open, entry, says }) {
    const { ticket, isOpen, isPlaying } = this.attendance;
    if (isPlaying && this.isConfirming)
      return ["Not sent yet: some would still pay.", "Submit anyway"];
    if (isPlaying) return [this.advice() || says, "Submit"];
    if (!open)
      return this.reviewed === game ? [says, ""] : ["The game has closed.", "See my result"];
    if (ticket?.submitted && !entry) return ["Your prices are on their way…", ""];
    return [isOpen ? says : "Time is up.", ""];
  }
}

/** So that a reload finds the ticket. @param {string} code */
function showInAddress(code) {
  const address = new URL(location.href);
  address.search = code && `room=${code}`;
  if (address.href !== location.href) history.replaceState(null, "", address);
}
