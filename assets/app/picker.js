// @ts-check
// The picker: My networks, from this browser's storage, the examples, and the backup.

/** @import { App } from "./app.js" */
/** @import { Kept } from "./my-networks.js" */
/** @import { Action } from "./tab.js" */

import { button, el, form, iconButton, saveFile, textField } from "../common/dom.js";
import { backupText, restoreBackup } from "./backup.js";
import { Dialog } from "../common/dialog.js";

const LONGEST_TITLE = "200";
const FIRST_SHOWN = 5;
const HOLDS = "A backup holds your networks, talks, homework, ticks and experiments";
const MAY_GO = "Safari clears them after a week without a visit.";

/** @type {Promise<boolean> | undefined} */
let persisting;

/** Asks the browser, once, not to clear this site's storage. Plain HTTP cannot ask. */
export function askToPersist() {
  persisting ??= navigator.storage?.persist?.().catch(() => false);
}

export class Picker {
  mine = el("ul", { class: "pnc-choices", "aria-label": "My networks" });
  examples = el("ul", { class: "pnc-choices", "aria-label": "Examples" });
  note = el("p", { class: "pnc-note" });
  more = button("Show all", () => this.show(Infinity));
  shown = FIRST_SHOWN;
  listed = "";

  safety = el("p", { class: "pnc-note" });
  outcome = el("p", { role: "status" });
  backup = el("input", { type: "file", hidden: "", onchange: () => this.restore() });

  /** @param {App} app */
  constructor(app) {
    this.app = app;
    this.networks = app.client.networks;
    const save = () => saveFile("pnc-backup.json", backupText(app.store));
    this.dialog = new Dialog(
      "Open a network",
      el("h3", {}, "My networks"),
      this.mine,
      el("div", { class: "pnc-row" }, this.more, this.note),
      el(
        "details",
        {},
        el("summary", {}, "Back up or restore all your work"),
        this.safety,
        el(
          "div",
          { class: "pnc-row" },
          button("Save a backup", ({ detail }) => detail < 2 && save(), "download"),
          button("Restore a backup", () => this.backup.click()),
          this.backup,
        ),
        this.outcome,
      ),
      el("h3", {}, "Examples"),
      this.examples,
    );
    addEventListener("storage", () => this.refresh());
  }

  get key() {
    return this.app.tab.work?.network?.key ?? "";
  }

  async restore() {
    const text = await this.backup.files?.[0]?.text().catch(() => "");
    this.backup.value = "";
    if (text === undefined) return;
    this.outcome.textContent = restoreBackup(this.app.store, text);
    this.changed();
  }

  changed() {
    this.refresh();
    this.app.client.refresh();
  }

  async showSafety() {
    this.safety.textContent = `${HOLDS}. ${MAY_GO}`;
    if (await navigator.storage?.persisted?.().catch(() => false))
      this.safety.textContent = `${HOLDS}. This browser has agreed not to clear them by itself.`;
  }

  open() {
    this.outcome.textContent = "";
    this.showSafety();
    this.show(FIRST_SHOWN);
    this.dialog.open();
    const current = this.dialog.root.querySelector("[aria-current=true]");
    if (current instanceof HTMLElement) current.focus({ preventScroll: true });
  }

  /** Follows replies and other tabs, unless a row is being renamed or deleted. */
  refresh() {
    const busy = this.mine.querySelector("form");
    if (this.dialog.root.open && !busy && this.contents() !== this.listed) this.show(this.shown);
  }

  contents() {
    return JSON.stringify([this.key, this.networks.list().map(({ key, title }) => key + title)]);
  }

  /** @param {number} most */
  show(most) {
    const kept = this.networks.distinct(this.key);
    this.shown = most;
    this.listed = this.contents();
    this.mine.replaceChildren(...kept.slice(0, most).map((each) => this.row(each)));
    this.more.hidden = kept.length <= most;
    this.note.textContent = this.app.store.isBlocked
      ? "This browser blocks storage, so nothing can be kept here."
      : kept.length
        ? "These are kept in this browser only, which may clear them. Save a backup."
        : "Networks that you draw, upload or change are kept here, in this browser.";
    const view = this.app.reply?.view;
    /** @type {{ name: string, title: string, blurb: string }[]} */
    const examples = JSON.parse(view?.examples || "[]");
    this.examples.replaceChildren(
      ...examples.map(({ name, title, blurb }) => {
        const current = name === view?.example;
        return el("li", {}, this.choice(title, blurb, current, { do: "open example", name }));
      }),
    );
  }

  /** @param {string} title @param {string} about @param {boolean} current @param {Action} action */
  choice(title, about, current, action) {
    return this.dialog.choice(title, about, current, () => this.app.send(action));
  }

  /** @param {Kept} kept */
  row({ key, title, about, time }) {
    const name = title ?? "An earlier network";
    const when = new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "medium" });
    const current = key === this.key;
    const details = [current && "Open now", about, when].filter(Boolean).join(" · ");
    /** @type {HTMLElement} */
    const row = el(
      "li",
      {},
      this.choice(name, details, current, { do: "open kept", key }),
      iconButton(`Rename ${name}`, () => this.askTitle(row, key, name), "edit"),
      iconButton(`Delete ${name}`, () => this.askDelete(row, key, name), "bin"),
    );
    return row;
  }

  /** @param {HTMLElement} row @param {string} key @param {string} name */
  askTitle(row, key, name) {
    const field = textField("New title", { value: name, maxlength: LONGEST_TITLE });
    const rename = () => {
      const title = field.value.trim();
      if (!title || title === name) return;
      name = title;
      this.networks.rename(key, title);
      this.changed();
    };
    this.ask(row, field, "Rename", rename);
    field.select();
    // Leaving the row keeps the new title, as leaving any field does. Escape and Cancel do not.
    field.addEventListener("keydown", ({ key }) => key === "Escape" && (field.value = ""));
    field.addEventListener("blur", ({ relatedTarget }) => {
      if (!(relatedTarget instanceof Node && row.contains(relatedTarget))) rename();
    });
  }

  /** @param {HTMLElement} row @param {string} key @param {string} name */
  askDelete(row, key, name) {
    this.ask(row, el("p", {}, `Delete “${name}” from this browser?`), "Delete", () => {
      this.networks.remove(key);
      this.changed();
    });
  }

  /** @param {HTMLElement} row @param {HTMLElement} question @param {string} verb @param {() => void} act */
  ask(row, question, verb, act) {
    const end = () => {
      this.show(this.shown);
      this.dialog.root.querySelector("button")?.focus();
    };
    // A double click on a row's icon lands on one of these, and must not answer for the visitor.
    /** @param {MouseEvent} event */
    const onclick = (event) => event.detail > 1 && event.preventDefault();
    const confirm = el("button", { class: "pnc-button pnc-primary", onclick }, verb);
    const cancel = button("Cancel", ({ detail }) => {
      if (question instanceof HTMLInputElement) question.value = "";
      if (detail < 2) end();
    });
    cancel.addEventListener("mousedown", (event) => event.preventDefault()); // Safari would blur
    const submit = () => {
      act();
      end();
    };
    row.replaceChildren(form({ class: "pnc-row" }, submit, question, confirm, cancel));
    (question instanceof HTMLInputElement ? question : cancel).focus();
  }
}
