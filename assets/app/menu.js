// @ts-check
// A menu of pnc/app/shared/controls.py: a dialog that lists choices, each of which sends an action.

/** @import { Action } from "./tab.js" */
/** @typedef {{ title: string, about: string, action: Action | null, current: boolean,
 *   choices: Choice[] }} Choice */

import { el } from "../common/dom.js";
import { Dialog } from "../common/dialog.js";

/** @param {{ title: string, choices: Choice[] }} menu @param {(action: Action) => void} send */
export function openMenu({ title, choices }, send) {
  const list = el("ul", { class: "pnc-choices" });
  const dialog = new Dialog(title, list);
  for (const choice of choices)
    list.append(
      el("li", {}, dialog.choice(choice.title, choice.about, choice.current, actOf(choice, send))),
    );
  dialog.root.addEventListener("close", () => dialog.root.remove());
  dialog.open();
  const start = list.querySelector("[aria-current=true]:enabled") ?? list.querySelector(":enabled");
  if (start instanceof HTMLElement) start.focus();
}

/** What choosing it does, if anything. @param {Choice} choice @param {(action: Action) => void} send */
export function actOf(choice, send) {
  const { action, choices } = choice;
  if (action) return () => send(action);
  return choices.length ? () => openMenu(choice, send) : null;
}
