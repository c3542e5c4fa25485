// @ts-check
// What the projector shows while a game is open: how to join, and how many have.

import { el, setText } from "../common/dom.js";

/** @import { ProjectorView } from "../types/classroom.js" */

const LOCAL =
  "This link works only on this computer. For phones, start PNC with: pnc app --address 0.0.0.0";

export class Lobby {
  /** @type {number | null} by this page's clock */
  closesAt = null;
  address = el("a", { target: "_blank" });
  code = el("p", { class: "pnc-room-code" });
  warning = el("p", { class: "pnc-error" });
  qr = el("img", { alt: "QR code of the link" });
  joined = el("b", { class: "pnc-joined" });
  finished = el("b", { class: "pnc-finished" });
  left = el("b");
  timer = el("p", { role: "timer" }, this.left, " left");
  root = el(
    "div",
    { class: "pnc-lobby" },
    el(
      "div",
      {},
      el("p", {}, "Scan, or go to"),
      this.address,
      el("p", {}, "and type"),
      this.code,
      this.warning,
    ),
    this.qr,
    el(
      "div",
      { class: "pnc-turnout" },
      el("p", {}, this.joined, " joined"),
      el("p", {}, this.finished, " finished"),
      this.timer,
    ),
  );

  /** @param {ProjectorView} data */
  show({ code, invitation, joined, finished, seconds }) {
    setText(this.code, code);
    setText(this.joined, `${joined}`);
    setText(this.finished, `${finished}`);
    this.closesAt = seconds === null ? null : performance.now() + 1000 * seconds;
    this.countDown();
    if (!invitation) return;
    setText(this.address, invitation.address.replace(/^https:\/\//, ""));
    setText(this.warning, invitation.local ? LOCAL : "");
    this.address.href = invitation.link;
    if (this.qr.src !== invitation.qr) this.qr.src = invitation.qr;
  }

  countDown() {
    this.timer.hidden = this.closesAt === null;
    const seconds = Math.max(0, Math.round(((this.closesAt ?? 0) - performance.now()) / 1000));
    setText(this.left, `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, "0")}`);
  }
}
