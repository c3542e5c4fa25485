// @ts-check
// Clicks that must not take effect as they come.

/** @import { Entries } from "./entries.js" */

export const DOUBLE_CLICK_MILLISECONDS = 400;
const LONGEST_HOLD_MILLISECONDS = 3000;

/** @template Item @param {(item: Item) => void} act */
export function oncePerDoubleClick(act) {
  let last = -Infinity;
  /** @param {{ detail: number, timeStamp: number }} click @param {Item} item */
  return ({ detail, timeStamp }, item) => {
    // Not every touch screen counts its taps in `detail`.
    if (detail > 1 || timeStamp - last < DOUBLE_CLICK_MILLISECONDS) return;
    last = timeStamp;
    act(item);
  };
}

/**
 * Sends what was typed before any other control of the page acts. A link to another page waits for
 * the answer, and a refusal cancels it, so that the refusal is seen.
 * @param {HTMLElement} editor @param {Entries} entries
 */
export function sendBeforeLeaving(editor, entries) {
  let wasTyping = false;
  /** @param {Event} event */
  const outside = ({ target }) =>
    editor.isConnected && target instanceof Element && !editor.contains(target) ? target : null;
  /** @param {MouseEvent} event */
  const click = async (event) => {
    const target = outside(event);
    const isHeld = target && (entries.sendTyped() || wasTyping) && !event.ctrlKey && !event.metaKey;
    const link = target?.closest("a");
    wasTyping = false;
    if (!isHeld || !link) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const tooLong = new Promise((resume) => setTimeout(resume, LONGEST_HOLD_MILLISECONDS));
    await Promise.race([entries.sender.app.client.idle, tooLong]);
    if (!entries.sender.error) link.click();
  };
  // A tap on a button does not take the focus from a field in every browser.
  /** @param {Event} event */
  const press = (event) => (wasTyping = Boolean(outside(event)) && entries.sendTyped());
  addEventListener("pointerdown", press, true);
  addEventListener("click", click, true);
}
