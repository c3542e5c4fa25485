// @ts-check
// A student's screen: the entrance, and then a line about their seat over whatever the room plays.

/** @import { Trouble } from "../../app/connection.js" */
/** @import { PhoneView } from "../../types/classroom.js" */
/** @import { Role } from "./attendance.js" */
/**
 * @typedef {object} Screen  for one kind of room
 * @property {Role} role
 * @property {HTMLElement} root
 * @property {HTMLElement[]} tools  that stand beside the nickname
 * @property {boolean} needsNoServer  for now, so a lost connection is not worth a word
 * @property {(seat: any) => void} [update]  takes a seat that has just come, once it is in view
 * @property {(seat: any) => { news: string, isShown: boolean }} render
 */

import { byPost, Connection, ROOM_PATIENCE_MILLISECONDS } from "../../app/connection.js";
import { LocalStore } from "../../app/local-store.js";
import { button, el, setText } from "../../common/dom.js";
import { Attendance } from "./attendance.js";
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
  isRenaming = false;
  /** @type {Record<string, Screen>} by the kind of room */
  screens = {};

  entrance = new Entrance((code, nickname) => this.attendance.join(code, nickname));
  renaming = new Renaming(
    (nickname) => this.rename(nickname),
    () => this.showRenaming(false),
  );
  who = el("button", {
    class: "pnc-who",
    title: "Change your nickname",
    onclick: () => this.showRenaming(true),
  });
  news = el("span", { role: "status" });
  alert = el("p", { class: "pnc-error", role: "alert" });
  elsewhere = button("New code", () => this.leave());
  bar = el(
    "div",
    { class: "pnc-seat" },
    el("h1", { class: "pnc-unseen" }, "Your seat"),
    this.who,
    this.news,
  );
  root = el(
    "main",
    { class: "pnc pnc-phone" },
    this.entrance.root,
    this.renaming.root,
    this.bar,
    el("div", { class: "pnc-trouble" }, this.alert, this.elsewhere),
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

  /** @param {string} kind @param {Screen} screen */
  addScreen(kind, screen) {
    this.screens[kind] = screen;
    this.attendance.roles[kind] = screen.role;
    this.bar.append(...screen.tools);
    this.root.append(screen.root);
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
    this.render();
    if (!view?.seat) return;
    showInAddress(this.attendance.code);
    this.screens[view.seat.kind].update?.(view.seat);
  }

  leave() {
    this.attendance.leave();
    this.forgetCode();
    this.render();
    this.entrance.code.focus();
  }

  forgetCode() {
    this.entrance.code.value = "";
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

  render() {
    const { seat, isAsking, isLost } = this.attendance;
    const isRenaming = this.isRenaming && Boolean(seat);
    const screen = seat && this.screens[seat.kind];
    const { news, isShown } = screen?.render(seat) ?? { news: "", isShown: false };
    for (const each of Object.values(this.screens)) {
      each.root.hidden = each !== screen || !isShown || isRenaming;
      if (each !== screen) for (const tool of each.tools) tool.hidden = true;
    }
    this.entrance.root.hidden = Boolean(seat);
    this.renaming.root.hidden = !isRenaming;
    this.bar.hidden = !seat || isRenaming;
    this.elsewhere.hidden = !(seat && isLost);
    this.root.ariaBusy = `${isAsking}`;
    this.root.classList.toggle("pnc-waiting", Boolean(seat) && !isShown);
    setText(this.alert, this.problem(Boolean(screen?.needsNoServer)));
    if (!seat) return;
    const { nickname, shown_as: shownAs } = seat;
    setText(this.who, shownAs === nickname ? nickname : `${shownAs} (${nickname})`);
    setText(this.news, news);
    this.who.disabled = !seat.may_rename;
  }

  /** @param {boolean} needsNoServer */
  problem(needsNoServer) {
    const { ticket, error, isAsking, isLost, isKept } = this.attendance;
    const unkept = isKept ? "" : "This browser cannot store your game, so do not reload.";
    const trouble = needsNoServer && !isAsking ? "" : TROUBLES[this.trouble];
    const wait = trouble || (isLost ? LOST : "");
    if (!wait) return error || unkept;
    return ticket?.heat ? `${wait} ${unkept || "Your game is kept."}` : wait;
  }
}

/** So that a reload finds the ticket. @param {string} code */
function showInAddress(code) {
  const address = new URL(location.href);
  address.search = code && `room=${code}`;
  if (address.href !== location.href) history.replaceState(null, "", address);
}
