// @ts-check
// What the browser says by itself: why an action was refused, and what it could not store.

/** @import { LocalStore, Trouble } from "./local-store.js" */
/** @import { Action } from "./tab.js" */

import { el } from "../common/dom.js";
import { parseRecord } from "./local-store.js";
import { NETWORK } from "./my-networks.js";

/** @type {Record<Trouble, string>} */
const WHY = {
  full: "This browser's storage is full",
  blocked: "This browser blocks storage",
};

/** @type {Record<string, string>} the action that gives a record's file, by the record's prefix */
const DOWNLOADS = {
  [NETWORK]: "download scenario",
  "pnc-talk:": "download stored talk",
  "pnc-homework:": "download stored homework",
};

export class Notices {
  root = el("div", { class: "pnc-down pnc-notices" });
  /** @type {Map<string, string>} by the kind of action that was refused */
  refusals = new Map();

  /** @param {LocalStore} store @param {Element} body  of the page */
  constructor(store, body) {
    this.store = store;
    this.body = body;
  }

  /** The visitor has moved on. Only a refusal beside a field stays, until that is mended. */
  lapse() {
    for (const kind of this.refusals.keys()) if (!this.#slot(kind)) this.refusals.delete(kind);
  }

  render() {
    for (const slot of this.body.querySelectorAll("[data-pnc-refusal]")) {
      const error = this.refusals.get(slot.getAttribute("data-pnc-refusal") ?? "");
      fill(slot, error ? [alert(error)] : []);
    }
    const errors = [...this.refusals].filter(([kind]) => !this.#slot(kind));
    fill(this.root, [...errors.map(([, error]) => alert(error)), ...this.#unsaved()]);
  }

  /** @param {string} kind */
  #slot(kind) {
    return this.body.querySelector(`[data-pnc-refusal="${kind}"]`);
  }

  #unsaved() {
    const lines = [...this.store.unsaved].flatMap(([name, { text, trouble }]) => {
      const { title, code, scenes } = parseRecord(text) ?? {};
      if (scenes === 0 && !title) return []; // a blank talk is no loss
      if (name.startsWith("pnc-progress:"))
        return line(`${WHY[trouble]}, so a reload will lose your progress.`);
      const room = trouble === "full" ? "delete a network from My networks, or " : "";
      const says = `${WHY[trouble]}, so a reload will lose “${title || "Untitled"}” as it stands.`;
      const action = { do: DOWNLOADS[name.slice(0, name.indexOf(":") + 1)], code };
      return line(`${says} To keep it, ${room}download its file.`, action);
    });
    return [...new Map(lines.map((each) => [each.textContent, each])).values()];
  }
}

/** Left alone if it says the same, or a screen reader would say it again.
 * @param {Element} parent @param {Element[]} children */
function fill(parent, children) {
  const held = [...parent.children];
  if (held.length !== children.length || held.some((each, at) => !each.isEqualNode(children[at])))
    parent.replaceChildren(...children);
}

/** @param {string} text */
function alert(text) {
  return el("p", { class: "pnc-message pnc-message-error", role: "alert" }, text);
}

/** @param {string} text @param {Action} [download] */
function line(text, download) {
  const looks = { type: "button", class: "pnc-action", "data-icon": "download" };
  const buttons = download
    ? [el("button", { ...looks, "data-pnc-send": JSON.stringify(download) }, "Download its file")]
    : [];
  const says = el("p", { class: "pnc-message", role: "note" }, text);
  return el("div", { class: "pnc-across pnc-unsaved" }, says, ...buttons);
}
