// @ts-check
// What has been typed and is not yet in the network. It is kept here and not in the fields, so
// that it outlives a redrawn row, and the table and the canvas's form show the same text.

/** @import { EditorMessage } from "../types/editor.js" */
/** @import { Sender } from "./sender.js" */

/**
 * Something that can be typed over, such as one consumer's name.
 * @typedef {object} Subject
 * @property {string} key
 * @property {string} text  as the network has it
 * @property {(text: string) => EditorMessage} edit
 * @property {(into: string) => EditorMessage} [merge]  for a name, if the text is somebody else's
 * @property {(text: string) => void} [accepted]  told when Python has taken a text
 */
/**
 * @typedef {object} Entry
 * @property {string} text
 * @property {Subject} subject
 * @property {boolean} isNew  it has yet to be sent
 * @property {string} error  stays while the text is being mended
 */

export class Entries {
  /** @param {Sender} sender @param {() => void} onchange */
  constructor(sender, onchange) {
    this.sender = sender;
    this.onchange = onchange;
    /** @type {Map<string, Entry>} */
    this.byKey = new Map();
    /** @type {(name: string) => boolean} */
    this.isTaken = () => false;
  }

  /** @param {Subject} subject */
  of(subject) {
    return this.byKey.get(subject.key);
  }

  /** @param {Subject} subject @param {string} text */
  type(subject, text) {
    const error = this.of(subject)?.error ?? "";
    this.byKey.set(subject.key, { text, subject, isNew: true, error });
  }

  /** Send what is new, and try a refused text again. @param {Subject} subject */
  enter(subject) {
    const entry = this.of(subject);
    if (entry?.error) entry.isNew = true;
    this.sendTyped();
  }

  /** Returns whether there was anything to send. */
  sendTyped() {
    const typed = [...this.byKey.values()].filter((entry) => entry.isNew);
    for (const entry of typed) {
      const { subject, text } = Object.assign(entry, { isNew: false, error: "" });
      this.sender.send(subject.edit(text), (error) => {
        if (!error) subject.accepted?.(text);
        if (this.of(subject) !== entry) return; // typed over since
        entry.error = error;
        if (!error) this.byKey.delete(subject.key);
      });
    }
    return typed.length > 0;
  }

  /** @param {Subject} subject */
  discard(subject) {
    if (this.of(subject)?.error === this.sender.error) this.sender.error = "";
    this.byKey.delete(subject.key);
    this.onchange();
  }

  /** Another network may use the same names for other people. @param {string} kept  a key */
  discardAllBut(kept) {
    for (const key of this.byKey.keys()) if (key !== kept) this.byKey.delete(key);
  }
}
