// @ts-check
// The editor: canvas, tables and text over one network, which Python owns.

import { button, el, iconButton, setText } from "../common/dom.js";
import { savePicture } from "../common/picture.js";
import { scoreList } from "../common/scores.js";
import { withCurrency } from "../common/story.js";
import { People } from "../stage/people.js";
import { Announcer } from "./announcer.js";
import { sendBeforeLeaving } from "./clicks.js";
import { find, withEdits } from "./draft.js";
import { Drawing } from "./drawing.js";
import { Entries } from "./entries.js";
import { holdFocus } from "./focus.js";
import { Sender } from "./sender.js";
import { Sheets } from "./sheets.js";

/** @import { EditorMessage, EditorView } from "../types/editor.js" */
/** @import { App } from "../app/app.js" */

/** @param {import("../types/views.js").StoryView} story */
const hintFor = ({ buyer }) =>
  `A circle shows what that ${buyer} would pay. Choose a circle or a link to change it.`;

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
    const picture = () => savePicture([this.drawing.view]);
    const camera = iconButton("Save picture", picture, "picture");
    this.sheets = new Sheets(this.entries, app.store, camera);
    this.people = new People(["Total value", "Intrinsic value"]);
    this.announcer = new Announcer();
    this.undo = button("Undo", () => this.command("undo"), "undo");
    this.redo = button("Redo", () => this.command("redo"), "redo");
    this.scores = el("div", { class: "pnc-earnings" });
    this.hint = el("p", { class: "pnc-note" });
    this.error = el("p", { class: "pnc-error pnc-alert", role: "alert" });
    const { view, instruction } = this.drawing;
    const tools = el(
      "div",
      { class: "pnc-row" },
      button("Start blank", () => this.command("blank")),
      this.undo,
      this.redo,
      this.sheets.toggle,
    );
    const drawing = el(
      "div",
      { class: "pnc-drawing", role: "group", "aria-label": "Drawing" },
      tools,
      instruction.root,
      view.root,
      this.scores,
      this.hint,
    );
    this.root = el(
      "section",
      { class: "pnc pnc-editor", "aria-label": "Editor" },
      el("div", {}, drawing, this.sheets.root),
      this.people.root,
      this.announcer.root,
      this.error,
    );
    sendBeforeLeaving(this.root, this.entries);
    addEventListener("click", ({ target, detail }) => {
      const isAsked = target instanceof Element && target.closest("[data-pnc-save-picture]");
      if (isAsked && detail < 2 && this.root.isConnected) picture();
    });
    // A reload leaves the field, and the tab keeps what is then sent.
    addEventListener("pagehide", () => this.entries.sendTyped());
    addEventListener("keydown", (event) => this.root.isConnected && this.press(event));
  }

  /** @param {EditorView} data */
  update(data) {
    this.data = data;
    this.fields = this.app.page.fields;
    this.sender.target = data;
    const { story } = data.graph;
    this.scores.replaceChildren(
      el("span", {}, `${story.isCurrencyShort ? "Revenue" : withCurrency(story, "Revenue")}:`),
      scoreList(story, data.scores),
    );
    this.scores.hidden = !data.scores.length;
    setText(this.hint, data.locked || data.graph.partial || hintFor(story));
    this.sheets.isLocked = this.drawing.locked = Boolean(data.locked);
    const { nodes } = data.graph;
    this.people.show(`values and ${story.friends}`, data.graph, (at) => [
      nodes[at].worth,
      nodes[at].intrinsic,
    ]);
    this.announcer.update(data);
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
    this.sheets.text.writing = false;
    return this.sender.step(name);
  }

  /** @param {EditorMessage} edit */
  sent(edit) {
    if (edit.do !== "text") this.sheets.text.writing = false;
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
    if (sheets.text.lines.park(this.fields, data.lineage, loaded)) sheets.open(sheets.text.root);
    // So that a search which ends now does not open its network under the caret.
    if (this.entries.byKey.size) this.fields["is typing"] = "on";
    else delete this.fields["is typing"];
    const keepFocus = holdFocus(this.root);
    this.drawing.show(graph, loaded);
    sheets.show(graph, data.lines);
    keepFocus();
    // Not `disabled`, which would drop the focus at the last Undo.
    this.undo.ariaDisabled = String(!this.sender.canStep("undo") && !pending.length);
    this.redo.ariaDisabled = String(!this.sender.canStep("redo") && !pending.length);
    this.root.setAttribute("aria-busy", String(pending.length > 0));
    this.showError();
  }

  /** Another network has been opened, perhaps by the very lines that are still being written. */
  forgetTyping() {
    const { text } = this.sheets;
    this.entries.discardAllBut(text.lines.key);
    text.writing &&= !this.entries.of(text.lines)?.error;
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
}
