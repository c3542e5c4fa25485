// @ts-check
// A student's dealings with the room. It knows no element. pnc/app/classroom/phone.py answers.

/** @import { LocalStore } from "../app/local-store.js" */
/** @import { PhoneRequest, PhoneView, Seat, Ticket } from "../types/classroom.js" */

import { keepTicket, keptTicket, newTicket } from "./tickets.js";

// A phone shows its ticket again and again. That brings it the timer, the close and the next game,
// keeps its seat, and gives a restarted server the entry that it lost.
const POLL_SECONDS = 4;
const LONG_LOST = { misses: 150, seconds: 30 };

export class Attendance {
  /** @type {Ticket | null} */
  ticket = null;
  /** @type {Seat | null} the last that the server gave */
  seat = null;
  /** @type {AbortController | null} */
  question = null;
  code = "";
  error = "";
  misses = 0; // answers in a row that found no room
  closesAt = Infinity; // by Date, which unlike `performance` goes on while a phone sleeps
  timer = 0;
  isAsking = false; // the student is waiting for an answer
  isRefused = false; // the error is about something that the student did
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

  get isOpen() {
    return Boolean(this.seat?.open) && Date.now() < this.closesAt;
  }

  get isPlaying() {
    return this.isOpen && !this.ticket?.submitted;
  }

  /** The room that it was in has gone, and may come back. */
  get isLost() {
    return this.misses > 0 && Boolean(this.ticket?.heat);
  }

  /** @param {string} code  from the address */
  async arrive(code) {
    Object.assign(this, { code, ticket: keptTicket(this.store, code) });
    if (code) await this.#ask();
  }

  /** @param {string} code @param {string} nickname */
  join(code, nickname) {
    const held = this.ticket?.code === code ? this.ticket : keptTicket(this.store, code);
    Object.assign(this, { code, ticket: { ...(held ?? newTicket(code, nickname)), nickname } });
    return this.#ask();
  }

  /** @param {string} nickname */
  rename(nickname) {
    return this.#ask(nickname);
  }

  submit() {
    this.keep({ submitted: true });
    return this.#ask();
  }

  /** The ticket stays in the browser's storage. */
  leave() {
    this.#hush();
    Object.assign(this, { ticket: null, seat: null, code: "", error: "", isAsking: false });
  }

  /** @param {Partial<Ticket>} changes */
  keep(changes) {
    const ticket = this.ticket && { ...this.ticket, ...changes };
    if (!ticket || JSON.stringify(ticket) === JSON.stringify(this.ticket)) return;
    this.ticket = ticket;
    this.isKept = keepTicket(this.store, ticket);
  }

  /** Ask for news, if it has had a seat. */
  async poll() {
    if (this.ticket?.heat && !this.isAsking) await this.#request();
  }

  /** @param {string} [nickname]  a new one */
  #ask(nickname) {
    Object.assign(this, { isAsking: true, isRefused: false, error: "" });
    this.onchange();
    return this.#request(nickname);
  }

  /** @param {string} [nickname] */
  async #request(nickname) {
    this.#hush();
    const { signal } = (this.question = new AbortController());
    const { code, ticket } = this;
    try {
      const reply = await this.send({ page: "join", code, ticket, new_nickname: nickname }, signal);
      if (!signal.aborted) this.#hear(reply.view ?? { error: reply.error }, nickname);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  #hush() {
    clearTimeout(this.timer);
    this.question?.abort();
  }

  /** @param {PhoneView} view @param {string} [nickname]  that was asked for */
  #hear(view, nickname) {
    const { seat, room, error } = view;
    // A refusal stays until the student acts again. Any other trouble goes with its cause.
    if (error || !this.isRefused) Object.assign(this, { error, isRefused: Boolean(seat && error) });
    this.isAsking = false;
    this.misses = room === "missing" ? this.misses + 1 : 0;
    if (seat) this.#sit(seat);
    if (seat && nickname && !error) this.keep({ nickname });
    if (room === "ended") Object.assign(this, { ticket: null, seat: null, code: "" });
    const usual = this.misses > LONG_LOST.misses ? LONG_LOST.seconds : POLL_SECONDS;
    const wait = Math.min(1000 * usual, this.isOpen ? this.closesAt - Date.now() : Infinity);
    // Not all at once, when a timer runs out for a whole class.
    this.timer = setTimeout(() => this.poll(), wait + 1000 * Math.random());
    this.onchange(view);
  }

  /** @param {Seat} seat */
  #sit(seat) {
    const { game, entry, receipt, seconds } = seat;
    const isSameGame = this.ticket?.heat === game;
    // A phone that saw its game close has been told already.
    if (!isSameGame) this.isOvertaken = seat.missed && this.seat?.open !== false;
    if (!isSameGame && this.isRefused) this.error = "";
    this.seat = seat;
    this.closesAt = Date.now() + 1000 * (seconds ?? Infinity);
    const prices = entry ?? (isSameGame ? this.ticket?.prices : []);
    this.keep({ version: 2, heat: game, prices, submitted: Boolean(entry), receipt });
  }
}
