// @ts-check
// The network's lines, as something to type over. An edit carries the text that it started from, so
// Python changes only what was typed, whatever else has been edited meanwhile.

/** @import { EditorMessage } from "../types/editor.js" */
/** @import { Entries } from "./entries.js" */

import { parseRecord } from "../app/local-store.js";

const PARKED = "refused lines of ";

export class Lines {
  key = "text";
  /** What is being typed over: Python's lines, or the last text that it accepted. */
  text = "";
  lineage = "";

  /** @param {Entries} entries */
  constructor(entries) {
    this.entries = entries;
  }

  /** @param {string} text @returns {EditorMessage} */
  edit(text) {
    return { do: "text", text, base: this.text };
  }

  /** Texts that were sent behind this one were typed on from it. @param {string} text */
  accepted(text) {
    this.text = text;
    for (const edit of this.entries.sender.pending()) if (edit.do === "text") edit.base = text;
  }

  /**
   * Refused lines wait with their own network, while another is open and over a reload.
   * Returns whether some have just come back.
   * @param {Record<string, string>} fields  of the page, where they wait
   * @param {string} lineage @param {boolean} isAnother  network than at the last call
   */
  park(fields, lineage, isAnother) {
    const { entries, lineage: last } = this;
    const entry = entries.of(this);
    this.lineage = lineage;
    if (!entry || (!isAnother && lineage !== last)) delete fields[PARKED + last];
    if (!isAnother) {
      const { text, error } = entry ?? {};
      if (error)
        fields[PARKED + lineage] = JSON.stringify({ version: 1, text, error, base: this.text });
      return false;
    }
    if (entry?.error) entries.discard(this);
    const parked = parseRecord(fields[PARKED + lineage] ?? null);
    if (!parked || entries.of(this)) return false;
    this.text = parked.base;
    entries.byKey.set(this.key, {
      text: parked.text,
      error: parked.error,
      subject: this,
      isNew: false,
    });
    return true;
  }
}
