// @ts-check
// The form above a table. It empties at once, for the next addition, and a refused one comes back.

import { el, form, textField } from "../common/dom.js";
import { RefusalNote } from "./fields.js";

/** @import { EditorMessage } from "../types/editor.js" */
/** @import { Sender } from "./sender.js" */

/**
 * @typedef {object} Addition
 * @property {string} label  of its button
 * @property {[label: string, placeholder: string][]} fields
 * @property {(texts: string[]) => EditorMessage} edit
 */

export class Adder {
  /** @param {Addition} addition @param {Sender} sender @param {() => void} onchange */
  constructor(addition, sender, onchange) {
    this.addition = addition;
    this.sender = sender;
    /** Waiting for the fields to be free. @type {{ texts: string[], error: string }[]} */
    this.refused = [];
    this.inputs = addition.fields.map(([label, placeholder]) => textField(label, { placeholder }));
    this.note = new RefusalNote(() => {
      this.empty();
      sender.error = "";
      onchange();
    });
    const add = el("button", { class: "pnc-button", "aria-label": addition.label }, "Add");
    const fields = form({ class: "pnc-adder" }, () => this.add(), ...this.inputs, add);
    this.root = el("div", {}, fields, this.note.root);
  }

  isEmpty() {
    return this.inputs.every((input) => !input.value);
  }

  add() {
    this.inputs[0].focus();
    if (this.isEmpty()) return;
    const texts = this.inputs.map((input) => input.value);
    this.sender.send(this.addition.edit(texts), (error) => {
      if (error) this.refused.push({ texts, error });
      if (error && this.isEmpty()) this.empty();
    });
    this.empty();
  }

  /** Leaves the next refused addition in the fields, if there is one. */
  empty() {
    const next = this.refused.shift();
    this.inputs.forEach((input, place) => (input.value = next?.texts[place] ?? ""));
    this.note.show(next?.error ?? "");
  }
}
