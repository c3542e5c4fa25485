// @ts-check
// A field that follows the network until somebody types in it, and the note that says why its
// text was refused.

import { button, el, setText } from "../common/dom.js";

/** @import { Entries, Subject } from "./entries.js" */

export class Field {
  /** @param {HTMLInputElement | HTMLTextAreaElement} input @param {Entries} entries */
  constructor(input, entries) {
    this.input = input;
    this.entries = entries;
    /** @type {Subject | undefined} */
    this.subject = undefined;
    input.addEventListener("input", () => this.typed());
    input.addEventListener("blur", () => entries.sendTyped());
    /** @type {HTMLElement} */ (input).addEventListener("keydown", (event) => {
      if (event.isComposing || !this.subject) return;
      if (event.key === "Enter" && input instanceof HTMLInputElement) entries.enter(this.subject);
      if (event.key === "Escape" && input instanceof HTMLInputElement) this.discard();
    });
  }

  get entry() {
    return this.subject && this.entries.of(this.subject);
  }

  /** The edit to offer when a name was refused because somebody else has it. */
  get merge() {
    const into = this.entry?.error && this.entry.text.trim();
    return into && this.entries.isTaken(into) ? this.subject?.merge?.(into) : undefined;
  }

  typed() {
    const { subject, input } = this;
    if (!subject) return;
    const unchanged = input.value === subject.text && !this.entries.sender.pending().length;
    if (unchanged) this.discard();
    else this.entries.type(subject, input.value);
    this.mark();
  }

  discard() {
    if (!this.subject) return;
    this.entries.discard(this.subject);
    this.show(this.subject);
  }

  /** @param {Subject} subject @param {string} [label] */
  show(subject, label) {
    this.subject = subject;
    const text = this.entry?.text ?? subject.text;
    if (this.input.value !== text) this.input.value = text;
    if (label) this.input.setAttribute("aria-label", label);
    this.mark();
  }

  mark() {
    const { entry, input } = this;
    input.setAttribute("aria-invalid", String(Boolean(entry?.error)));
    input.toggleAttribute("data-unsent", Boolean(entry?.isNew || entry?.error));
  }
}

export class RefusalNote {
  /** @param {() => void} discard */
  constructor(discard) {
    this.text = el("p", { class: "pnc-error" });
    /** @type {Field | undefined} */
    this.mergeable = undefined;
    this.merge = button("Merge them", () => {
      const { merge, entries } = this.mergeable ?? {};
      this.mergeable?.discard();
      if (merge) entries?.sender.send(merge);
    });
    const buttons = [this.merge, button("Discard", discard)];
    // Leaving the field would send its text, and take the button from under the pointer.
    for (const each of buttons)
      each.addEventListener("mousedown", (event) => event.preventDefault());
    this.root = el("div", { class: "pnc-refusal", hidden: "" }, this.text, ...buttons);
  }

  /** @param {string} error @param {Field[]} fields  that it is about, if one may be a name */
  show(error, fields = []) {
    setText(this.text, error);
    this.root.hidden = !error;
    this.mergeable = fields.find((field) => field.merge);
    this.merge.hidden = !this.mergeable;
  }
}

/** @param {Field[]} fields */
export function errorsOf(fields) {
  return fields.flatMap((field) => field.entry?.error || []).join(" ");
}
