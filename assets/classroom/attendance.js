// @ts-check
// A student's dealings with the room. It knows no element. pnc/app/classroom/phone.py answers.

/** @import { LocalStore } from "../app/local-store.js" */
/** @import { PhoneRequest, PhoneView, Seat, Ticket } from "../types/classroom.js" */

import { keepTicket, keptTicket, newTicket } from "./tickets.js";

// A restart may lose an entry that the lecturer's browser had not yet stored, so a phone sends it
// again until the game closes. The wait goes by how many answers in a row have found no room.
const RESEND_SECONDS = [15, 3, 10, 30, 60];

export class Attendance {
  /** @type {Ticket | null} */
  ticket = null;
  /** @type {Seat | null} the last that the server gave */
  seat = null;
  /** @type {AbortController | null} */
  question = null;
  link = { code: "", key: "" };
  error = "";
  misses = 0;
  timer = 0;
  isAsking = false;
  isLost = false; // the room could not be found
  isUnchanged = false; // the last question brought no news
  isOvertaken = false; // a new game began before this phone had submitted
  isKept = true;

  /**
   * @param {(request: PhoneRequest, unwanted: AbortSignal) => Promise<any>} send
   * @param {LocalStore} store @param {(view?: PhoneView) => void} onchange
   */
  constructor(send, store, onchange) {
    this.send = send;
    this.store = store;
    this.onchange = onchange;
  }

  get isPlaying() {
    return Boolean(this.seat?.open) && !this.ticket?.submitted;
  }

  /** @param {string} code @param {string} key  both from the address */
  async arrive(code, key) {
    this.link = { code, key };
    this.ticket = keptTicket(this.store, code);
    if (code) await this.ask();
  }

  /** @param {string} code @param {string} nickname */
  join(code, nickname) {
    const held = this.ticket?.code === code ? this.ticket : keptTicket(this.store, code);
    this.ticket = { ...(held ?? newTicket(code, nickname)), nickname };
    return this.ask();
  }

  /** @param {Partial<Ticket>} changes */
  keep(changes) {
    if (!this.ticket) return;
    this.ticket = { ...this.ticket, ...changes };
    this.isKept = keepTicket(this.store, this.ticket);
  }

  async ask() {
    Object.assign(this, { isAsking: true, error: "", misses: 0 });
    this.onchange();
    const view = await this.#request();
    if (view) this.#hear(view);
  }

  /** It shows nothing new unless the room was lost, as a result is for the student to ask for. */
  async #resend() {
    const view = await this.#request();
    if (view?.seat && this.isLost) this.#hear(view);
    else if (view) this.#resendLater(view);
  }

  /** @returns {Promise<PhoneView | null>} null if a later question has replaced it */
  async #request() {
    clearTimeout(this.timer);
    this.question?.abort();
    const { signal } = (this.question = new AbortController());
    const { ticket, link } = this;
    const code = ticket?.code ?? link.code;
    try {
      const reply = await this.send({ page: "join", code, key: link.key, ticket }, signal);
      return reply.view ?? { error: reply.error };
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    }
  }

  /** @param {PhoneView} view */
  #hear(view) {
    const { seat, error } = view;
    Object.assign(this, { isAsking: false, error, isLost: !seat });
    if (seat && this.ticket) {
      this.isUnchanged = JSON.stringify(seat) === JSON.stringify(this.seat);
      this.isOvertaken = seat.missed && this.seat?.open !== false; // or it has been told already
      this.seat = seat;
      const prices = seat.entry ?? (this.ticket.heat === seat.game ? this.ticket.prices : []);
      this.keep({ heat: seat.game, prices, submitted: Boolean(seat.entry) });
    }
    this.#resendLater(view);
    this.onchange(view);
  }

  /** @param {PhoneView} view */
  #resendLater({ seat }) {
    this.misses = seat ? 0 : this.misses + 1;
    const seconds = RESEND_SECONDS[this.misses];
    const isOver = seat && (!seat.open || seat.game !== this.ticket?.heat);
    if (this.ticket?.submitted && !isOver && seconds)
      this.timer = setTimeout(() => this.#resend(), 1000 * seconds);
  }
}
