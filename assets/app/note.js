// @ts-check
// A short confirmation that floats over the page, until its time is up or the next action.

import { el } from "../common/dom.js";

const MILLISECONDS_PER_CHARACTER = 80;

const note = el("p", { class: "pnc-floating-note", "aria-live": "polite" });
let timer = 0;

/** @param {string} text */
export function showNote(text) {
  if (!note.isConnected) document.querySelector("[data-testid=stApp]")?.append(note);
  note.textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => note.replaceChildren(), text.length * MILLISECONDS_PER_CHARACTER);
}
