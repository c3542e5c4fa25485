// @ts-check
// A student's entry in a contest, from the first price until the room holds it. It knows no element.

/** @import { SellerSeat } from "../../types/classroom.js" */
/** @import { Attendance } from "../room/attendance.js" */

import { USUAL_PAUSE_MILLISECONDS } from "../room/attendance.js";

export class Entry {
  closesAt = Infinity; // by Date, which unlike `performance` goes on while a phone sleeps
  isOvertaken = false; // a new game began before this phone had submitted

  /** @param {Attendance} attendance */
  constructor(attendance) {
    this.attendance = attendance;
  }

  get isOpen() {
    return Boolean(this.attendance.seat?.open) && Date.now() < this.closesAt;
  }

  get isPlaying() {
    return this.isOpen && !this.attendance.ticket?.submitted;
  }

  get pause() {
    return Math.min(USUAL_PAUSE_MILLISECONDS, this.isOpen ? this.closesAt - Date.now() : Infinity);
  }

  submit() {
    return this.attendance.tell({ submitted: true });
  }

  /** @param {SellerSeat} seat */
  sit({ game, entry, receipt, seconds, missed }) {
    const { attendance } = this;
    const isSameGame = attendance.ticket?.heat === game;
    // A phone that saw its game close has been told already.
    if (!isSameGame) this.isOvertaken = missed && attendance.seat?.open !== false;
    if (!isSameGame && attendance.isRefused) attendance.error = "";
    this.closesAt = Date.now() + 1000 * (seconds ?? Infinity);
    const prices = entry ?? (isSameGame ? attendance.ticket?.prices : []);
    attendance.keep({ version: 2, heat: game, prices, submitted: Boolean(entry), receipt });
  }
}
