// @ts-check
// A buyer's answers, which the ticket holds until the next is given. It knows no element.

/** @import { BuyerSeat, SentAnswer } from "../../types/classroom.js" */
/** @import { Attendance } from "../room/attendance.js" */

import { USUAL_PAUSE_MILLISECONDS } from "../room/attendance.js";

const LIVE_PAUSE_MILLISECONDS = 1500; // and up to a second more

/**
 * What would count if the round closed now.
 * @param {SentAnswer | null} own @param {SentAnswer | null} [held]  by the room, when last heard
 */
export function standing(own, held) {
  const word = (/** @type {SentAnswer} */ { buys }) => (buys ? "Buy" : "Wait");
  if (!own)
    return "If you don't answer, the computer buys for you when the price is no more than your value.";
  if (own.receipt) return `You chose ${word(own)}. You can still change it.`;
  const then = held ? `your ${word(held)} counts` : "the computer chooses for you";
  return `Not sent yet. If the round closes now, ${then}.`;
}

export class Answers {
  /** @param {Attendance} attendance */
  constructor(attendance) {
    this.attendance = attendance;
  }

  get pause() {
    return this.attendance.seat?.open ? LIVE_PAUSE_MILLISECONDS : USUAL_PAUSE_MILLISECONDS;
  }

  /** The student's answer to this question, if any. It has no receipt until the room holds it.
   * @param {string} [question] */
  to(question) {
    const answer = this.attendance.ticket?.answer;
    return answer && answer.question === question ? answer : null;
  }

  /** @param {string} question @param {boolean} buys */
  async give(question, buys) {
    if (this.to(question)?.buys === buys) return;
    const serial = (this.to(question)?.serial ?? 0) + 1;
    await this.attendance.tell({ answer: { question, buys, serial, receipt: "" } });
  }

  /** @param {BuyerSeat} seat */
  sit({ place, receipt, answer: held }) {
    const own = this.to(held?.question);
    // Another tab may have answered since, and the room has the last word on a tie.
    const isNews = held && held.serial >= (own?.serial ?? 0);
    this.attendance.keep({ version: 3, heat: place, receipt, ...(isNews && { answer: held }) });
  }
}
