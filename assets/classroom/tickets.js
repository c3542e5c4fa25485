// @ts-check
// A student's record for each room, kept among the browser's progress. docs/contest.md describes it.

/** @import { Shelf } from "../app/shelf.js" */
/** @import { Ticket } from "../types/wire.js" */

const TOPIC = "ticket";

/** @param {Shelf} shelf @param {string} code @returns {Ticket | null} */
export function keptTicket(shelf, code) {
  try {
    const ticket = JSON.parse(shelf.progress(TOPIC)[code]);
    const texts = [ticket.nickname, ticket.heat, ...ticket.prices];
    const isWhole =
      ticket.version === 1 &&
      ticket.code === code &&
      /^[0-9a-f]{32}$/.test(ticket.token) &&
      Array.isArray(ticket.prices) &&
      typeof ticket.submitted === "boolean" &&
      texts.every((each) => typeof each === "string");
    return isWhole ? ticket : null;
  } catch {
    return null; // there is none, or it is damaged
  }
}

/** Whether it could be kept. @param {Shelf} shelf @param {Ticket} ticket */
export function keepTicket(shelf, ticket) {
  return !shelf.keepProgress(`${TOPIC}:${ticket.code}`, JSON.stringify(ticket));
}

/** @param {string} code @param {string} nickname @returns {Ticket} */
export function newTicket(code, nickname) {
  const bytes = [...crypto.getRandomValues(new Uint8Array(16))];
  const token = bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return { version: 1, code, token, nickname, heat: "", prices: [], submitted: false };
}
