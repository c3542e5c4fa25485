// The small form that opens beside a clicked consumer or link.

import { el, iconButton } from "../common/dom.js";
import { find, findLink } from "./draft.js";
import { liveField } from "./fields.js";

export class Inspector {
  /** `chosen` is null, { name } or { a, b }. */
  constructor(edit, close) {
    this.chosen = null;
    this.edit = edit;
    this.name = liveField((to) => this.rename(to));
    this.value = liveField((value) => edit({ do: "value", ...this.chosen, value }));
    this.weight = liveField((weight) => edit({ do: "link", ...this.chosen, weight }));
    const labelled = (text, input) => el("label", {}, text, input);
    this.labels = [
      labelled("Name", this.name),
      labelled("Intrinsic value", this.value),
      labelled("Weight", this.weight),
    ];
    const onkeydown = ({ key, target }) => {
      if (key !== "Enter" || !target.matches("input")) return;
      target.blur();
      close();
    };
    this.root = el(
      "div",
      { class: "pnc-inspector", role: "group", "aria-label": "Selection", hidden: "", onkeydown },
      ...this.labels,
      iconButton("Delete", () => this.remove(), "bin"),
      iconButton("Close", close, "close"),
    );
  }

  rename(to) {
    const { name } = this.chosen;
    if (to.trim() && find(this.graph, to.trim()) < 0) this.chosen = { name: to.trim() };
    this.edit({ do: "rename", name, to });
  }

  remove() {
    const { chosen } = this;
    if (chosen)
      this.edit(
        "name" in chosen ? { do: "remove", ...chosen } : { do: "link", ...chosen, weight: "0" },
      );
  }

  choose(chosen) {
    // What was being typed belongs to the old selection.
    if (this.root.contains(document.activeElement)) document.activeElement.blur();
    this.chosen = chosen;
  }

  /** Returns the selection as the painter takes it. */
  show(graph) {
    const { name, a, b } = this.chosen ?? {};
    const [node, link] = [find(graph, name), a === undefined ? -1 : findLink(graph, a, b)];
    Object.assign(this, {
      graph,
      ends: node >= 0 ? [node] : link >= 0 ? [graph.edges[link].from, graph.edges[link].to] : [],
    });
    this.root.hidden = !this.ends.length;
    if (this.root.hidden) this.chosen = null;
    this.labels.forEach((label, place) => (label.hidden = (place < 2 ? node : link) < 0));
    if (node >= 0) {
      this.name.follow(name, "Name");
      this.value.follow(graph.nodes[node].intrinsic, "Intrinsic value");
    }
    if (link >= 0) this.weight.follow(graph.edges[link].weight, "Weight");
    return { selected: node < 0 ? null : node, link };
  }

  place({ xs, ys, radius, width, height }) {
    if (this.root.hidden) return;
    const [x, y] = [xs, ys].map((axis) => (axis[this.ends[0]] + axis[this.ends.at(-1)]) / 2);
    const { offsetWidth: w, offsetHeight: h } = this.root;
    const clear = radius * 1.3 + 10;
    const top = y + clear + h < height ? y + clear : y - clear - h;
    this.root.style.left = `${Math.max(2, Math.min(width - w - 2, x - w / 2))}px`;
    this.root.style.top = `${Math.max(2, Math.min(height - h - 2, top))}px`;
  }
}
