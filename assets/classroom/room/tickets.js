// @ts-check
// A student's record for each room, kept among the browser's progress.

/** @import { LocalStore } from "../../app/local-store.js" */
/** @import { Ticket } from "../../types/classroom.js" */

const RECORDS = "pnc-progress:ticket:";

/** @param {LocalStore} store @param {string} code @returns {Ticket | null} */
export function keptTicket(store, code) {
  try {
    const ticket = JSON.parse(store.read(RECORDS + code) ?? "");
    const texts = [ticket.nickname, ticket.heat, ticket.receipt ?? "", ...ticket.prices];
    const { answer } = ticket;
    const isWhole =
      [1, 2, 3].includes(ticket.version) &&
      ticket.code === code &&
      /^[0-9a-f]{32}$/.test(ticket.token) &&
      Array.isArray(ticket.prices) &&
      typeof ticket.submitted === "boolean" &&
      (!answer || isAnswer(answer)) &&
      texts.every((each) => typeof each === "string");
    return isWhole ? ticket : null;
  } catch {
    return null; // there is none, or it is damaged
  }
}

/** @param {any} answer */
function isAnswer({ question, buys, serial, receipt }) {
  const types = [question, buys, receipt].map((each) => typeof each);
  return `${types}` === "string,boolean,string" && Number.isInteger(serial) && serial > 0;
}

/** Whether it could be kept. @param {LocalStore} store @param {Ticket} ticket */
export function keepTicket(store, ticket) {
  return !store.write(RECORDS + ticket.code, JSON.stringify(ticket));
}

/** @param {string} code @param {string} nickname @returns {Ticket} */
export function newTicket(code, nickname) {
  const bytes = [...crypto.getRandomValues(new Uint8Array(16))];
  const token = bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return { version: 2, code, token, nickname, heat: "", prices: [], submitted: false };
}
