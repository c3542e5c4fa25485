// @ts-check
// An editable table, a page at a time.

import { el, iconButton, setText, textField } from "../common/dom.js";
import { Adder } from "./adder.js";
import { oncePerDoubleClick } from "./clicks.js";
import { errorsOf, Field, RefusalNote } from "./fields.js";

/** @import { EditorMessage } from "../types/editor.js" */
/** @import { Addition } from "./adder.js" */
/** @import { Entries, Subject } from "./entries.js" */

/**
 * A column with a `subject` can be typed in.
 * @template Item
 * @typedef {{ head: string, meaning?: string }
 *   & ({ text: (item: Item) => string } | { subject: (item: Item) => Subject })} Column
 */
/**
 * @template Item
 * @typedef {object} Contents
 * @property {string} name
 * @property {Column<Item>[]} columns
 * @property {(item: Item) => string} describe
 * @property {(item: Item) => EditorMessage} removal
 * @property {Addition} addition
 */

const PAGE = 25;

/** @template Item */
export class Table {
  /** @param {Contents<Item>} contents @param {Entries} entries */
  constructor(contents, entries) {
    const { name, columns, addition, removal } = contents;
    this.contents = contents;
    this.entries = entries;
    this.page = 0;
    /** @type {Item[]} */
    this.items = [];
    /** @type {{ root: HTMLElement, show: (item: Item) => void }[]} */
    this.rows = [];
    // One guard for the whole table: the next row slides under the pointer.
    this.remove = oncePerDoubleClick((/** @type {Item} */ item) => {
      for (const column of columns) if ("subject" in column) entries.discard(column.subject(item));
      entries.sender.send(removal(item));
    });
    const heads = columns.map(({ head, meaning = "" }) =>
      el("th", { scope: "col" }, head, el("small", {}, meaning)),
    );
    this.table = el(
      "table",
      { "aria-label": name },
      el("thead", {}, el("tr", {}, ...heads, el("td"))),
    );
    this.filter = textField(`Find in ${name.toLowerCase()}`, {
      placeholder: "Find a name",
      oninput: () => this.turnTo(0),
    });
    this.count = el("span", { class: "pnc-note" });
    this.pager = el(
      "div",
      { class: "pnc-adder" },
      this.filter,
      this.count,
      iconButton("Earlier rows", () => this.turnTo(this.page - 1), "back"),
      iconButton("Later rows", () => this.turnTo(this.page + 1), "next"),
    );
    this.root = el(
      "div",
      { class: "pnc-sheet" },
      new Adder(addition, entries.sender, entries.onchange).root,
      el("div", { class: "pnc-rows" }, this.table),
      this.pager,
    );
  }

  /** @param {number} page */
  turnTo(page) {
    this.page = page;
    this.show(this.items);
  }

  /** @param {Item[]} items */
  show(items) {
    this.items = items;
    const wanted = this.filter.value.trim().toLowerCase();
    const found = wanted
      ? items.filter((item) => this.contents.describe(item).toLowerCase().includes(wanted))
      : items;
    this.page = Math.max(0, Math.min(this.page, Math.ceil(found.length / PAGE) - 1));
    const first = this.page * PAGE;
    const shown = found.slice(first, first + PAGE);
    // Rows are reused, so that the field in use keeps its focus.
    for (const row of this.rows.splice(shown.length)) row.root.remove();
    shown.forEach((item, place) => (this.rows[place] ??= this.newRow()).show(item));
    this.pager.hidden = items.length <= PAGE && !wanted;
    setText(
      this.count,
      `${Math.min(first + 1, found.length)}–${first + shown.length} of ${found.length}`,
    );
  }

  newRow() {
    const { columns, describe } = this.contents;
    /** @type {Item} */
    let current;
    /** @type {Field[]} */
    const fields = [];
    const cells = columns.map((column) => {
      if ("text" in column) {
        const element = el("span");
        return { element, show: () => setText(element, column.text(current)) };
      }
      const field = new Field(textField(""), this.entries);
      fields.push(field);
      const show = () =>
        field.show(column.subject(current), `${column.head} of ${describe(current)}`);
      return { element: field.input, show };
    });
    const bin = iconButton("Delete", (event) => this.remove(event, current), "bin");
    const note = new RefusalNote(() => fields.forEach((field) => field.discard()));
    const root = el(
      "tbody",
      {},
      el("tr", {}, ...cells.map(({ element }) => el("td", {}, element)), el("td", {}, bin)),
      el("tr", {}, el("td", { colspan: String(columns.length + 1) }, note.root)),
    );
    this.table.append(root);
    const show = (/** @type {Item} */ item) => {
      current = item;
      bin.setAttribute("aria-label", `Delete ${describe(item)}`);
      cells.forEach((cell) => cell.show());
      note.show(errorsOf(fields), fields);
    };
    return { root, show };
  }
}
