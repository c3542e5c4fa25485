// @ts-check
// A student's screen: the entrance, and then the seller's game, which needs no server.

/** @import { Trouble } from "../app/connection.js" */
/** @import { PhoneView, Seat } from "../types/classroom.js" */

import { byPost, Connection } from "../app/connection.js";
import { LocalStore } from "../app/local-store.js";
import { button, el, setText } from "../common/dom.js";
import { Stage } from "../stage/stage.js";
import { Attendance } from "./attendance.js";
import { Entrance, typedCode } from "./entrance.js";

/** @type {Record<Trouble, string>} */
const TROUBLES = {
  "": "",
  offline: "No connection. Still trying…",
  slow: "The server has not answered yet. Still trying…",
  busy: "The server is busy. Still trying…",
};

export class Phone {
  /** @type {Trouble} */
  trouble = "";
  isConfirming = false;

  entrance = new Entrance((code, nickname) => this.attendance.join(code, nickname));
  stage = new Stage({ onprices: (/** @type {string[]} */ prices) => this.played(prices) });
  who = el("b");
  news = el("span", { role: "status" });
  alert = el("p", { class: "pnc-error", role: "alert" });
  act = button("", ({ detail }) => detail < 2 && this.press());
  bar = el("div", { class: "pnc-seat" }, el("p", {}, this.who, this.news), this.act);
  root = el(
    "main",
    { class: "pnc pnc-phone" },
    this.entrance.root,
    this.bar,
    this.alert,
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
      (request, unwanted) => connection.ask(request, unwanted),
      new LocalStore(() => localStorage),
      (view) => this.show(view),
    );
  }

  /** @param {URLSearchParams} query */
  arrive(query) {
    const code = typedCode(query.get("room") ?? "");
    this.attendance.arrive(code, query.get("key") ?? "");
    this.entrance.code.value = code;
    this.entrance.nickname.value = this.attendance.ticket?.nickname ?? "";
    this.render();
  }

  /** @param {PhoneView} [view] */
  show(view) {
    const { ticket } = this.attendance;
    this.isConfirming = false;
    this.render();
    if (!view?.seat || !ticket) return;
    const address = new URL(location.href);
    address.searchParams.set("room", ticket.code); // so that a reload finds the ticket
    if (address.href !== location.href) history.replaceState(null, "", address);
    const { game, open } = view.seat;
    this.stage.update({
      viewVersion: `${game} ${open}`,
      graph: JSON.parse(view.graph ?? ""),
      runs: [],
      game: JSON.parse(view.game ?? ""),
      seller: { prices: ticket.prices, revealed: !open },
      step: Infinity,
      hideWhy: open,
    });
    this.render(); // the words depend on the sale, which the stage has only now
  }

  /** @param {string[]} prices */
  played(prices) {
    if (this.attendance.isPlaying) this.attendance.keep({ prices });
    this.isConfirming = false;
    this.render();
  }

  press() {
    const { attendance } = this;
    if (attendance.isAsking) return;
    if (attendance.isPlaying && !attendance.isLost) {
      if (!attendance.ticket?.prices.length) return;
      this.isConfirming = !this.isConfirming && !this.stage.seller.sale?.over;
      if (this.isConfirming) return this.render();
      attendance.keep({ submitted: true });
    }
    attendance.ask();
  }

  render() {
    const { seat, ticket, error, isPlaying, isAsking, isLost, isKept } = this.attendance;
    const isWaiting = Boolean(seat?.open) && !isPlaying;
    this.entrance.root.hidden = Boolean(seat);
    this.bar.hidden = !seat;
    this.stage.root.hidden = !seat || isWaiting;
    this.root.ariaBusy = `${isAsking}`;
    this.root.classList.toggle("pnc-submitted", isWaiting);
    const problem = (isAsking && TROUBLES[this.trouble]) || error;
    const unkept = isKept ? "" : "This browser cannot store your game, so do not reload.";
    const hope = seat && (isLost || isAsking) ? ` ${unkept || "Your game is kept."}` : "";
    setText(this.alert, problem ? problem + hope : unkept);
    if (!seat) return;
    const [news, label] = this.words(seat);
    const isIdle = isPlaying && !isLost && !ticket?.prices.length;
    setText(this.who, seat.nickname);
    setText(this.news, news);
    setText(this.act, isLost ? "Try again" : label);
    this.act.ariaDisabled = `${isAsking || isIdle}`;
    this.act.classList.toggle("pnc-primary", !isPlaying || Boolean(this.stage.seller.sale?.over));
  }

  advice() {
    if (this.stage.seller.sale?.over) return "Submit, or it will not count.";
    const { ticket, isOvertaken } = this.attendance;
    const isUntouched = !ticket?.prices.length;
    return isOvertaken && isUntouched ? "Too late for the last game. Here is a new one." : "";
  }

  /** What to say, and what the button does. @param {Seat} seat */
  words({ open, entry, says }) {
    const { isPlaying, isUnchanged } = this.attendance;
    if (this.isConfirming) return ["Some would still pay.", "Submit anyway"];
    if (isPlaying) return [this.advice() || says, "Submit"];
    if (!open) return [isUnchanged ? `${says} No new game yet.` : says, "Next game"];
    if (!entry) return ["Your prices are on their way…", "See my result"];
    return [isUnchanged ? `${says} The game is still open.` : says, "See my result"];
  }
}
