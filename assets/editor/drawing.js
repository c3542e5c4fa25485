// @ts-check
// The editor's canvas: what a click or a drag on it means, and where its camera points.

import { gapOf, linkAt, nodeAt } from "../common/frame.js";
import { NetworkView } from "../common/network-view.js";
import { describeSize } from "./changes.js";
import { DOUBLE_CLICK_MILLISECONDS } from "./clicks.js";
import { find, findLink, unusedName } from "./draft.js";
import { listenForDrags } from "./gestures.js";
import { Inspector } from "./inspector.js";
import { Instruction, situationOf } from "./instruction.js";
import { linkOf } from "./subjects.js";

/** @import { GraphView, NodeView } from "../types/views.js" */
/** @import { Entries } from "./entries.js" */
/** @import { Choice } from "./inspector.js" */

/** @typedef {{ x: number, y: number }} Point */

export class Drawing {
  /** @param {Entries} entries @param {() => void} onchoose */
  constructor(entries, onchoose) {
    this.entries = entries;
    this.onchoose = onchoose;
    this.locked = false;
    this.gap = 0;
    /** Whose Link button has been pressed, until their friend is chosen. */
    this.linkingFrom = "";
    this.instruction = new Instruction();
    /** NetworkView has no types. @type {any} */
    this.view = new NetworkView((/** @type {Point} */ point) => this.click(point));
    this.inspector = new Inspector(entries, {
      close: () => this.choose(null),
      link: () => this.startLinking(),
    });
    this.view.largestScale = 0.9;
    this.view.keepsPositions = true;
    this.view.onframe = () => this.inspector.place(this.view.frame);
    this.view.root.tabIndex = -1; // it takes the focus when the inspector closes
    this.view.root.append(this.inspector.root);
    // The canvas keeps the focus where it is, so a field would not notice being left.
    this.view.surface.addEventListener("pointerdown", () => entries.sendTyped(), true);
    const name = (/** @type {number} */ node) => this.graph.nodes[node].label;
    listenForDrags(this.view, {
      click: (/** @type {Point} */ point) => this.click(point),
      preview: (/** @type {unknown} */ overlay) => this.view.show({ ...this.view.look, overlay }),
      move: (/** @type {number} */ node, /** @type {Point} */ spot) =>
        entries.sender.send({ do: "move", name: name(node), ...spot }),
      link: (/** @type {number} */ from, /** @type {number} */ to) =>
        this.link(name(from), name(to)),
    });
  }

  /** @returns {GraphView} */
  get graph() {
    return this.view.graph;
  }

  /** @param {GraphView} graph @param {boolean} loaded  another network, not an edit of this one */
  show(graph, loaded) {
    const { view, inspector } = this;
    if (loaded) [this.gap, inspector.chosen] = [gapOf(graph.nodes), null];
    if (graph !== this.graph || loaded) {
      const keepCamera = !loaded && this.inSight(graph.nodes.slice(this.graph.nodes.length));
      view.setGraph(graph, { keepCamera, gap: this.gap });
    }
    view.measure();
    if (loaded || find(graph, this.linkingFrom) < 0) this.linkingFrom = "";
    const look = inspector.show(graph);
    if (this.linkingFrom) look.selected = find(graph, this.linkingFrom);
    view.show(look, `${describeSize(graph)} To edit it with the keyboard, press Tables.`);
    const situation = this.linkingFrom
      ? "linking"
      : inspector.chosen
        ? "choosing"
        : situationOf(graph);
    this.instruction.show(this.locked ? "locked" : situation, graph.story);
    if (view.frame) inspector.place(view.frame);
  }

  /** @param {NodeView[]} nodes */
  inSight(nodes) {
    const { view } = this;
    const start = view.toWorld({ x: 0, y: 0 });
    const end = view.toWorld({ x: view.width, y: view.height });
    return nodes.every(({ x, y }) => x >= start.x && y >= start.y && x <= end.x && y <= end.y);
  }

  /** @param {Choice} chosen */
  choose(chosen) {
    this.linkingFrom = "";
    this.inspector.choose(chosen);
    this.onchoose();
  }

  startLinking() {
    this.entries.sendTyped(); // which may be a new name
    const { chosen } = this.inspector;
    this.choose(null);
    if (chosen && "name" in chosen) this.linkingFrom = chosen.name;
  }

  /** Link two people, or choose their link if they have one. @param {string} a @param {string} b */
  link(a, b) {
    this.linkingFrom = "";
    if (findLink(this.graph, a, b) < 0) this.entries.sender.send({ do: "link", a, b });
    else this.choose({ a, b });
  }

  /** @param {Point} point */
  click(point) {
    // The second half of a double click on the inspector's bin falls through to the canvas.
    const stray = performance.now() - this.inspector.clickedAt < DOUBLE_CLICK_MILLISECONDS;
    if (this.locked || (stray && !this.inspector.chosen && !this.linkingFrom)) return;
    const { frame } = this.view;
    const [node, link] = [nodeAt(frame, point), linkAt(frame, point)];
    const name = node === null ? "" : frame.graph.nodes[node].label;
    if (this.linkingFrom && name && name !== this.linkingFrom) this.link(this.linkingFrom, name);
    else if (this.linkingFrom) this.choose(null);
    else if (name) this.choose({ name });
    else if (link !== null) {
      const { a, b } = linkOf(frame.graph, link);
      this.choose({ a, b });
    } else if (this.inspector.chosen) this.choose(null);
    else {
      const spot = this.view.toWorld(point);
      this.entries.sender.send({ do: "add", name: unusedName(this.graph), ...spot });
    }
  }
}
