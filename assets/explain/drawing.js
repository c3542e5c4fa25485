// @ts-check
// Small pieces that the page's pictures share.

import { brief } from "../common/amounts.js";
import { el } from "../common/dom.js";

/** @param {string} tag @param {Record<string, string>} attributes @param {Element[]} children */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** A figure, or an interval while it is not proved. @param {string} least @param {string} most */
export function interval(least, most, write = brief) {
  return least === most ? write(least) : `${write(least)}–${write(most)}`;
}

/** `interval` for reading aloud. @param {string} least @param {string} most */
export function spoken(least, most) {
  return least === most ? brief(least) : `between ${brief(least)} and ${brief(most)}`;
}

/** A strategy's initial on its colour. @param {{ title: string, colour: string }} strategy */
export function badge({ title, colour }) {
  const attributes = { class: "pnc-badge", style: `--colour: ${colour}`, "aria-hidden": "true" };
  return el("span", attributes, title[0]);
}

/** @param {number} share */
export const percent = (share) => `${(100 * share).toFixed(2)}%`;

/**
 * Replace an element's children. The keyboard's focus goes to the one with the same `data-key`.
 * @param {HTMLElement} parent @param {(Node | string)[]} children
 */
export function refill(parent, children) {
  const focused = document.activeElement;
  const key = focused instanceof HTMLElement && parent.contains(focused) && focused.dataset.key;
  parent.replaceChildren(...children);
  if (key) keyed(parent, key)?.focus({ preventScroll: true });
}

/** @param {HTMLElement} parent @param {string} key @returns {HTMLElement | null} */
export function keyed(parent, key) {
  return parent.querySelector(`[data-key="${CSS.escape(key)}"]`);
}

/** A picture's figures, for screen readers alone. @param {Parameters<typeof table>} parts */
export const unseenTable = (...parts) => el("div", { class: "pnc-unseen" }, table(...parts));

/**
 * The first cell of each row names it.
 * @param {string} caption @param {string[]} header @param {string[][]} rows
 */
export function table(caption, header, rows) {
  const line = (/** @type {string[]} */ [name, ...cells]) =>
    el("tr", {}, el("th", { scope: "row" }, name), ...cells.map((cell) => el("td", {}, cell)));
  const head = el("tr", {}, ...header.map((title) => el("th", { scope: "col" }, title)));
  const parts = [
    el("caption", {}, caption),
    el("thead", {}, head),
    el("tbody", {}, ...rows.map(line)),
  ];
  return el("table", {}, ...parts);
}
