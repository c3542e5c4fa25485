// @ts-check
// A student's dealings with the room. It knows no element. pnc/app/classroom/phone.py answers.

/** @import { LocalStore } from "../../app/local-store.js" */
/** @import { PhoneRequest, PhoneView, Ticket } from "../../types/classroom.js" */
/** @typedef {NonNullable<PhoneView["seat"]>} Seat */
/**
 * @typedef {object} Role  what a student does in one kind of room
 * @property {(seat: any) => void} sit  brings the ticket into line with a seat that has just come
 * @property {number} pause  milliseconds until the next poll
 */

import { keepTicket, keptTicket, newTicket } from "./tickets.js";

// A phone shows its ticket again and again. That brings it the news, keeps its seat, and gives a
// restarted server whatever it has lost.
export const USUAL_PAUSE_MILLISECONDS = 4000;
const LONG_LOST = { misses: 150, pause: 30_000 };

export class Attendance {
  /** @type {Ticket | null} */
  ticket = null;
  /** @type {Seat | null} the last that the server gave */
  seat = null;
  /** @type {AbortController | null} */
  question = null;
  /** @type {Record<string, Role>} by the kind of room */
  roles = {};
  code = "";
  error = "";
  misses = 0; // answers in a row that found no room
  timer = 0;
  isAsking = false; // the student is waiting for an answer
  isRefused = false; // the error is about something that the student did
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

  /** Change the ticket, and show it to the room at once. @param {Partial<Ticket>} changes */
  tell(changes) {
    this.keep(changes);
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
    if (seat) this.roles[seat.kind].sit(seat);
    this.seat = seat ?? this.seat;
    if (seat && nickname && !error) this.keep({ nickname });
    if (room === "ended") Object.assign(this, { ticket: null, seat: null, code: "" });
    const usual = this.seat ? this.roles[this.seat.kind].pause : USUAL_PAUSE_MILLISECONDS;
    const wait = this.misses > LONG_LOST.misses ? LONG_LOST.pause : usual;
    // Not all at once, when a timer runs out for a whole class.
    this.timer = setTimeout(() => this.poll(), wait + 1000 * Math.random());
    this.onchange(view);
  }
}
