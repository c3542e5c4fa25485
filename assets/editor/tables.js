// The editable tables of consumers and links.

import { el, form, iconButton, setText, textField } from "../common/dom.js";
import { liveField } from "./fields.js";

const PAGE = 25;

class Table {
  /** A column has `head` and `text(item)`; an editable one also `label(item)` and `edit(item, text)`. */
  constructor({ name, columns, removal, describe, blanks, addition }, edit) {
    Object.assign(this, { columns, removal, describe, edit, page: 0, items: [] });
    const fields = blanks.map(([label, placeholder]) => textField(label, { placeholder }));
    const add = () => {
      edit(addition(...fields.map((field) => field.value)));
      fields.forEach((field) => (field.value = ""));
      fields[0].focus();
    };
    const adder = form(
      { class: "pnc-adder" },
      add,
      ...fields,
      el("button", { class: "pnc-button" }, "Add"),
    );
    this.body = el("tbody");
    const heads = [...columns.map((column) => el("th", { scope: "col" }, column.head)), el("td")];
    const table = el(
      "table",
      { "aria-label": name },
      el("thead", {}, el("tr", {}, ...heads)),
      this.body,
    );
    const turn = (by) => () => this.turnTo(this.page + by);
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
      iconButton("Earlier rows", turn(-1), "back"),
      iconButton("Later rows", turn(1), "next"),
    );
    this.root = el(
      "div",
      { class: "pnc-sheet" },
      adder,
      el("div", { class: "pnc-rows" }, table),
      this.pager,
    );
  }

  turnTo(page) {
    this.page = page;
    this.show(this.items);
  }

  show(items) {
    this.items = items;
    const wanted = this.filter.value.trim().toLowerCase();
    const found = wanted
      ? items.filter((item) => this.describe(item).toLowerCase().includes(wanted))
      : items;
    this.page = Math.max(0, Math.min(this.page, Math.ceil(found.length / PAGE) - 1));
    const first = this.page * PAGE;
    const shown = found.slice(first, first + PAGE);
    // Rows are reused, so that the field in use keeps its focus.
    while (this.body.rows.length > shown.length) this.body.lastChild.remove();
    while (this.body.rows.length < shown.length) this.body.append(this.row());
    shown.forEach((item, place) => this.body.rows[place].follow(item));
    this.pager.hidden = items.length <= PAGE && !wanted;
    setText(
      this.count,
      `${Math.min(first + 1, found.length)}–${first + shown.length} of ${found.length}`,
    );
  }

  row() {
    let item;
    const cells = this.columns.map((column) =>
      column.edit ? liveField((text) => this.edit(column.edit(item, text))) : el("span"),
    );
    const remove = iconButton("Delete", () => this.edit(this.removal(item)), "bin");
    const row = el("tr", {}, ...[...cells, remove].map((cell) => el("td", {}, cell)));
    row.follow = (next) => {
      item = next;
      remove.setAttribute("aria-label", `Delete ${this.describe(item)}`);
      this.columns.forEach((column, place) => {
        if (column.edit) cells[place].follow(column.text(item), column.label(item));
        else setText(cells[place], column.text(item));
      });
    };
    return row;
  }
}

export function consumerTable(edit) {
  const columns = [
    {
      head: "Name",
      text: (node) => node.label,
      label: (node) => `Name of ${node.label}`,
      edit: (node, to) => ({ do: "rename", name: node.label, to }),
    },
    {
      head: "Intrinsic value",
      text: (node) => node.intrinsic,
      label: (node) => `Intrinsic value of ${node.label}`,
      edit: (node, value) => ({ do: "value", name: node.label, value }),
    },
    { head: "Would pay", text: (node) => node.worth },
  ];
  return new Table(
    {
      name: "Consumers",
      columns,
      describe: (node) => node.label,
      removal: (node) => ({ do: "remove", name: node.label }),
      blanks: [
        ["New consumer's name", "New name"],
        ["New consumer's intrinsic value", "Value: 0"],
      ],
      addition: (name, value) => ({ do: "add", name, value: value || "0" }),
    },
    edit,
  );
}

export function linkTable(edit) {
  const describe = ({ a, b }) => `${a} – ${b}`;
  const weigh = ({ a, b }, weight) => ({ do: "link", a, b, weight });
  const columns = [
    { head: "From", text: (link) => link.a },
    { head: "To", text: (link) => link.b },
    {
      head: "Weight",
      text: (link) => link.weight,
      label: (link) => `Weight of ${describe(link)}`,
      edit: weigh,
    },
  ];
  return new Table(
    {
      name: "Links",
      columns,
      describe,
      removal: (link) => weigh(link, "0"),
      blanks: [
        ["New link from", "From"],
        ["New link to", "To"],
        ["New link's weight", "Weight: 1"],
      ],
      addition: (a, b, weight) => weigh({ a, b }, weight || "1"),
    },
    edit,
  );
}
