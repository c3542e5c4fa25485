// @ts-check
// The editor: canvas, tables and text over one network, which Python owns.

import { button, el, iconButton, setText } from "../common/dom.js";
import { savePicture } from "../common/picture.js";
import { scoreList } from "../common/scores.js";
import { sendBeforeLeaving } from "./clicks.js";
import { find, withEdits } from "./draft.js";
import { Drawing } from "./drawing.js";
import { Entries } from "./entries.js";
import { Sender } from "./sender.js";
import { linkOf } from "./subjects.js";
import { Table } from "./table.js";
import { CONSUMERS, LINKS } from "./tables.js";
import { TextBox } from "./text-box.js";

/** @import { EditorMessage, EditorView } from "../types/editor.js" */
/** @import { App } from "../app/app.js" */

const HINT =
  "Click an empty spot to add someone. Drag onto a friend to link, elsewhere to move. " +
  "Click anything to edit it. A circle shows total value: intrinsic value plus link weights.";

export class Editor {
  /** @param {App} app */
  constructor(app) {
    /** @type {EditorView | undefined} */
    this.data = undefined;
    /** @type {string | undefined} */
    this.identity = undefined;
    this.app = app;
    /** Of the page that the editor is on. @type {Record<string, string>} */
    this.fields = {};
    this.shownError = "";
    this.sender = new Sender(app, (edit) => this.sent(edit));
    this.entries = new Entries(this.sender, () => this.renderSoon());
    this.drawing = new Drawing(this.entries, () => this.renderSoon());
    this.sheets = {
      Consumers: new Table(CONSUMERS, this.entries),
      Links: new Table(LINKS, this.entries),
      Text: new TextBox(this.entries),
    };
    this.tabs = Object.keys(this.sheets).map((name) => button(name, () => this.openSheet(name)));
    this.undo = button("Undo", () => this.command("undo"), "undo");
    this.redo = button("Redo", () => this.command("redo"), "redo");
    this.scores = el("div");
    this.hint = el("p", { class: "pnc-note" });
    this.error = el("p", { class: "pnc-error pnc-alert", role: "alert" });
    const { view } = this.drawing;
    const tools = el(
      "div",
      { class: "pnc-row" },
      button("Start blank", () => this.command("blank")),
      this.undo,
      this.redo,
      iconButton("Save picture", () => savePicture([view]), "picture"),
    );
    this.side = el(
      "div",
      { class: "pnc-sheets" },
      el("div", { class: "pnc-row" }, ...this.tabs),
      ...Object.values(this.sheets).map((sheet) => sheet.root),
    );
    const drawing = el("div", { class: "pnc-drawing" }, tools, this.scores, view.root, this.hint);
    this.root = el(
      "section",
      { class: "pnc pnc-editor", "aria-label": "Editor" },
      el("div", {}, drawing, this.side),
      this.error,
    );
    sendBeforeLeaving(this.root, this.entries);
    this.openSheet("Consumers");
    // A reload leaves the field, and the tab keeps what is then sent.
    addEventListener("pagehide", () => this.entries.sendTyped());
    addEventListener("keydown", (event) => this.root.isConnected && this.press(event));
  }

  /** @param {EditorView} data */
  update(data) {
    this.data = data;
    this.fields = this.app.page.fields;
    this.sender.target = data;
    this.scores.replaceChildren(scoreList(data.scores));
    setText(this.hint, data.locked || `${HINT} ${data.graph.partial}`);
    this.side.hidden = this.drawing.locked = Boolean(data.locked);
    this.render();
    if (this.sender.error !== this.shownError)
      this.noteOnError()?.scrollIntoView({ block: "nearest" });
    this.shownError = this.sender.error;
    this.app.tab.save(); // with any lines that have just been refused
  }

  /** @param {"undo" | "redo" | "blank"} name */
  command(name) {
    this.entries.sendTyped();
    if (name === "blank") return this.sender.send({ do: name });
    this.sheets.Text.writing = false;
    return this.sender.step(name);
  }

  /** @param {EditorMessage} edit */
  sent(edit) {
    if (edit.do !== "text") this.sheets.Text.writing = false;
    this.drawing.inspector.follow(edit, this.drawing.graph);
    this.renderSoon();
  }

  // Not at once: rendering can remove a field, which is then left, which sends.
  renderSoon() {
    queueMicrotask(() => this.render());
  }

  render() {
    const { data, sheets } = this;
    if (!data) return;
    const pending = this.sender.pending();
    const graph = withEdits(data.graph, pending);
    this.entries.isTaken = (name) => find(graph, name) >= 0;
    const loaded = data.identity !== this.identity;
    this.identity = data.identity;
    if (loaded) this.forgetTyping();
    if (sheets.Text.lines.park(this.fields, data.lineage, loaded)) this.openSheet("Text");
    this.drawing.show(graph, loaded);
    sheets.Consumers.show(graph.nodes);
    sheets.Links.show(graph.edges.map((_, place) => linkOf(graph, place)));
    sheets.Text.show(data.lines);
    this.undo.disabled = !this.sender.canStep("undo") && !pending.length;
    this.redo.disabled = !this.sender.canStep("redo") && !pending.length;
    this.root.setAttribute("aria-busy", String(pending.length > 0));
    this.showError();
  }

  /** Another network has been opened, perhaps by the very lines that are still being written. */
  forgetTyping() {
    const { Text } = this.sheets;
    this.entries.discardAllBut(Text.lines.key);
    Text.writing &&= !this.entries.of(Text.lines)?.error;
    this.sender.error = "";
  }

  /** The latest refusal is always spoken, and floats over the page where no field shows it. */
  showError() {
    setText(this.error, this.sender.error);
    this.error.classList.toggle("pnc-floating", Boolean(this.sender.error) && !this.noteOnError());
  }

  noteOnError() {
    const { error } = this.sender;
    return [...this.root.querySelectorAll(".pnc-refusal:not([hidden])")].find(
      (note) => error && note.getClientRects().length && note.textContent.includes(error),
    );
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const key = event.key?.toLowerCase();
    const field = event.target instanceof Element && event.target.closest("input, textarea");
    if (key === "escape") this.drawing.choose(null);
    if (!field && (key === "delete" || key === "backspace")) this.drawing.inspector.remove();
    const isUndoKey = (event.ctrlKey || event.metaKey) && (key === "z" || key === "y");
    if (!isUndoKey || (field && this.hasOwnUndo(field))) return;
    event.preventDefault();
    this.command(key === "y" || event.shiftKey ? "redo" : "undo");
  }

  /** Whether a field holds typing that the network does not. @param {Element} field */
  hasOwnUndo(field) {
    if (!this.root.contains(field)) return true;
    return field.matches("[data-unsent], .pnc-adder input:not(:placeholder-shown)");
  }

  /** @param {string} open */
  openSheet(open) {
    Object.entries(this.sheets).forEach(([name, sheet], place) => {
      sheet.root.hidden = name !== open;
      this.tabs[place].setAttribute("aria-pressed", String(name === open));
    });
    this.renderSoon();
  }
}
