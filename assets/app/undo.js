// @ts-check
// Undo and Redo. A history holds snapshots that only Python can read.

const MOST_STEPS = 200;
const MOST_CHARACTERS = 20_000_000;

export class UndoHistory {
  /** @type {string[]} */
  undo = [];
  /** @type {string[]} */
  redo = [];
  /** @type {string | undefined} the field whose typing made the last step */
  field = undefined;

  /** Typing on in one field is one step. @param {string} snapshot @param {string} [field] */
  add(snapshot, field) {
    if (!field || field !== this.field) this.undo.push(snapshot);
    this.redo = [];
    this.field = field;
    let size = this.undo.reduce((sum, each) => sum + each.length, 0);
    while (this.undo.length > MOST_STEPS || (size > MOST_CHARACTERS && this.undo.length > 1))
      size -= this.undo.shift()?.length ?? 0;
  }

  /** Python has restored a snapshot. @param {"undo" | "redo"} way @param {string} [replaced] */
  moved(way, replaced) {
    this[way].pop();
    if (replaced !== undefined) this[way === "undo" ? "redo" : "undo"].push(replaced);
    this.field = undefined;
  }
}
