// @ts-check
// The small form that opens beside a clicked consumer or link.

import { brief } from "../common/amounts.js";
import { button, el, iconButton, setText, textField } from "../common/dom.js";
import { minus, plus } from "../stage/exact.js";
import { readPrice } from "../stage/read-price.js";
import { find, findLink, isFree } from "./draft.js";
import { errorsOf, Field, RefusalNote } from "./fields.js";
import { placeForm } from "./place-form.js";
import { intrinsicValueOf, linkOf, nameOf, weightOf } from "./subjects.js";

/** @import { EditorMessage } from "../types/editor.js" */
/** @import { GraphView, NodeView } from "../types/views.js" */
/** @import { Entries } from "./entries.js" */

/** @typedef {{ name: string } | { a: string, b: string } | null} Choice */

export class Inspector {
  /** @param {Entries} entries @param {{ close: () => void, link: () => void }} on */
  constructor(entries, { close, link }) {
    this.entries = entries;
    /** @type {Choice} */
    this.chosen = null;
    /** Closed with Enter, and opened again if that is refused. @type {Choice} */
    this.entered = null;
    /** @type {number[]} */
    this.ends = [];
    this.clickedAt = -Infinity;
    this.fields = ["Name", "Intrinsic value", "Weight"].map((name) => {
      const field = new Field(textField(name), entries);
      return { field, label: el("label", {}, name, field.input) };
    });
    /** @type {NodeView | undefined} */
    this.consumer = undefined;
    this.meaning = el("p", { class: "pnc-note" });
    this.total = el("p", { class: "pnc-note" });
    this.link = button("", link);
    this.note = new RefusalNote(() => this.inUse().forEach((field) => field.discard()));
    const onkeydown = (/** @type {KeyboardEvent} */ { key, target, isComposing }) => {
      if (key !== "Enter" || isComposing || !(target instanceof HTMLInputElement)) return;
      const { chosen } = this;
      close();
      this.entered = chosen;
    };
    const onclick = (/** @type {Event} */ event) => (this.clickedAt = event.timeStamp);
    this.root = el(
      "div",
      { class: "pnc-inspector", role: "group", "aria-label": "Selection", hidden: "" },
      el(
        "div",
        { onkeydown, onclick, oninput: () => this.showTotal() },
        ...this.fields.map(({ label }) => label),
        iconButton("Delete", () => this.remove(), "bin"),
        iconButton("Close", close, "close"),
      ),
      el("div", { onclick }, this.total, this.link),
      this.meaning,
      this.note.root,
    );
  }

  inUse() {
    return this.fields.filter(({ label }) => !label.hidden).map(({ field }) => field);
  }

  remove() {
    const { chosen } = this;
    if (!chosen) return;
    this.inUse().forEach((field) => field.discard());
    this.entries.sender.send(
      "name" in chosen ? { do: "remove", ...chosen } : { do: "link", ...chosen, weight: "0" },
    );
  }

  /** Stay with a consumer who is renamed. @param {EditorMessage} edit @param {GraphView} graph */
  follow(edit, graph) {
    if (edit.do !== "rename" || !this.chosen || !("name" in this.chosen)) return;
    if (edit.name === this.chosen.name && isFree(graph, edit.to.trim()))
      this.chosen = { name: edit.to.trim() };
  }

  /** @param {Choice} chosen */
  choose(chosen) {
    this.entries.sendTyped();
    // Or the next person's name would arrive in a field that is still being typed in.
    if (this.root.contains(document.activeElement)) this.root.parentElement?.focus();
    this.chosen = chosen;
    this.entered = null;
  }

  /** Returns the selection as the painter takes it. @param {GraphView} graph */
  show(graph) {
    if (this.entered && !this.entries.sender.pending().length) {
      if (errorsOf(this.inUse())) this.chosen = this.entered;
      this.entered = null;
    }
    const { chosen } = this;
    const node = chosen && "name" in chosen ? find(graph, chosen.name) : -1;
    const link = chosen && "a" in chosen ? findLink(graph, chosen.a, chosen.b) : -1;
    this.root.hidden = node < 0 && link < 0;
    if (this.root.hidden) this.chosen = null;
    else this.fill(graph, node, link);
    return { selected: node < 0 ? null : node, link };
  }

  /** @param {GraphView} graph @param {number} node @param {number} link */
  fill(graph, node, link) {
    const [consumer, edge] = [graph.nodes[node], graph.edges[link]];
    this.ends = consumer ? [node, node] : [edge.from, edge.to];
    const subjects = consumer
      ? [nameOf(consumer), intrinsicValueOf(consumer), null]
      : [null, null, weightOf(linkOf(graph, link))];
    subjects.forEach((subject, place) => {
      this.fields[place].label.hidden = !subject;
      if (subject) this.fields[place].field.show(subject);
    });
    this.link.hidden = !consumer || graph.nodes.length < 2;
    const { aFriend, friend, friends } = graph.story;
    setText(this.link, `Link to ${aFriend}`);
    setText(
      this.meaning,
      consumer
        ? `Intrinsic value: what they'd pay with no ${friends}.`
        : `What this link adds to each ${friend}'s value, until the other buys.`,
    );
    this.consumer = consumer;
    this.showTotal();
    this.note.show(errorsOf(this.inUse()), this.inUse());
  }

  /** It follows the intrinsic value as that is typed. */
  showTotal() {
    const { consumer } = this;
    if (!consumer) return setText(this.total, "");
    const typed = readPrice(this.fields[1].field.input.value).price;
    const isKnown = typed && !this.entries.sender.pending().length;
    const total = isKnown ? brief(plus(minus(consumer.worth, consumer.intrinsic), typed)) : "…";
    return setText(this.total, `Total value: ${total}`);
  }

  /** @param {import("./place-form.js").Frame} frame */
  place(frame) {
    const { root } = this;
    if (root.hidden) return;
    const { left, top } = placeForm(frame, this.ends, root.offsetWidth, root.offsetHeight);
    Object.assign(root.style, { left: `${left}px`, top: `${top}px` });
  }
}
