// @ts-check
// The network as lines of text. A finished line, or leaving the box, sends it to Python.

import { button, el } from "../common/dom.js";
import { errorsOf, Field, RefusalNote } from "./fields.js";
import { Lines } from "./lines.js";

/** @import { Entries } from "./entries.js" */

export class TextBox {
  /** @param {Entries} entries */
  constructor(entries) {
    const area = el("textarea", {
      "aria-label": "The network as text",
      spellcheck: "false",
      autocapitalize: "off",
      placeholder: "Ann Bob 2",
    });
    this.field = new Field(area, entries);
    this.lines = new Lines(entries);
    /** Python's spelling waits while this is set, or lines would move under the caret. */
    this.writing = false;
    area.addEventListener("input", (event) => {
      this.writing = true;
      if (/** @type {InputEvent} */ (event).inputType === "insertLineBreak") entries.sendTyped();
    });
    area.addEventListener("blur", () => {
      if (document.activeElement === area) return; // only the window was left
      this.writing = false;
      entries.onchange();
    });
    this.note = new RefusalNote(() => {
      this.writing = false;
      this.field.discard();
    });
    const example = (/** @type {string} */ text) => el("code", {}, text);
    const help = el(
      "p",
      { class: "pnc-note" },
      example("Ann Bob 2"),
      " is a link of weight 2, and ",
      example("Ann = 3"),
      " an intrinsic value.",
    );
    const apply = button("Apply", () => entries.enter(this.lines));
    this.root = el(
      "div",
      { class: "pnc-sheet" },
      area,
      this.note.root,
      el("div", { class: "pnc-adder" }, help, apply),
    );
  }

  /** @param {string | null} text  null where the network is too large */
  show(text) {
    const { field, lines } = this;
    const isHeld = field.entries.of(lines) || (this.writing && text !== null);
    if (!isHeld) lines.text = text ?? "This network is too large to edit as text.";
    field.input.disabled = text === null;
    field.show(lines);
    this.note.show(errorsOf([field]));
  }
}
