// @ts-check
// The editor's tables and text. They are put away until asked for, which the browser remembers.

import { parseRecord } from "../app/local-store.js";
import { button, el } from "../common/dom.js";
import { linkOf } from "./subjects.js";
import { Table } from "./table.js";
import { CONSUMERS, LINKS } from "./tables.js";
import { TextBox } from "./text-box.js";

/** @import { LocalStore } from "../app/local-store.js" */
/** @import { GraphView } from "../types/views.js" */
/** @import { Entries } from "./entries.js" */

const RECORD = "pnc-editor";

export class Sheets {
  isOpen = false;
  isLocked = false;

  /** @param {Entries} entries @param {LocalStore} store @param {HTMLElement} extra  beside the tabs */
  constructor(entries, store, extra) {
    this.entries = entries;
    this.store = store;
    this.text = new TextBox(entries);
    this.consumers = new Table(CONSUMERS, entries);
    this.links = new Table(LINKS, entries);
    const named = { Consumers: this.consumers, Links: this.links, Text: this.text };
    this.tabs = Object.entries(named).map(([name, { root }]) => ({
      root,
      tab: button(name, () => this.open(root)),
    }));
    this.toggle = button("Tables", () => this.toggled());
    this.toggle.ariaLabel = "Tables: edit by typing";
    this.root = el(
      "div",
      { class: "pnc-sheets" },
      el("div", { class: "pnc-row" }, ...this.tabs.map(({ tab }) => tab), extra),
      ...this.tabs.map(({ root }) => root),
    );
    this.open(this.consumers.root);
    this.isOpen = parseRecord(store.read(RECORD))?.tables === true;
  }

  /** @param {HTMLElement} sheet */
  open(sheet) {
    this.isOpen = true;
    for (const { root, tab } of this.tabs) {
      root.hidden = root !== sheet;
      tab.ariaPressed = String(root === sheet);
    }
    this.entries.onchange();
  }

  toggled() {
    this.isOpen = !this.isOpen;
    this.store.write(RECORD, JSON.stringify({ version: 1, tables: this.isOpen }));
    this.store.unsaved.delete(RECORD); // too slight a loss to warn of
    this.#showOrHide();
    // The focus brings them into view where they lie under the picture.
    if (this.isOpen) this.tabs.find(({ root }) => !root.hidden)?.tab.focus();
    this.entries.onchange();
  }

  /** @param {GraphView} graph @param {string | null} lines */
  show(graph, lines) {
    this.consumers.show(graph.nodes);
    this.links.show(graph.edges.map((_, place) => linkOf(graph, place)));
    this.text.show(lines);
    this.#showOrHide();
  }

  #showOrHide() {
    this.root.hidden = this.isLocked || !this.isOpen;
    this.toggle.hidden = this.isLocked;
    this.toggle.ariaExpanded = String(this.isOpen);
  }
}
