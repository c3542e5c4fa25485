// One persistent vis-network canvas. vis holds the nodes and the camera; their looks come from
// `look`, so a step is one repaint and no data set changes.

import { el, iconButton } from "./dom.js";
import { frameOf, gapOf, whoMatters } from "./frame.js";
import { FEW } from "./labels.js";
import { layOut } from "./layout.js";
import { paintBoxes, paintTitles } from "./paint-gadgets.js";
import { paintLabels } from "./paint-labels.js";
import { paintLinks } from "./paint-links.js";
import { paintNode, paintRings } from "./paint-nodes.js";
import { distance } from "./room.js";
import { themeOf } from "./theme.js";

const PLAIN = { progress: 1, swell: 0, selected: null };

export class NetworkView {
  constructor(onclick) {
    this.surface = el("div", { class: "pnc-surface" });
    this.zoomButtons = el(
      "div",
      { class: "pnc-zoom", style: "visibility: hidden" },
      iconButton("Zoom in", () => this.zoomBy(1.5), "plus"),
      iconButton("Zoom out", () => this.zoomBy(1 / 1.5), "minus"),
      iconButton("Show everyone", () => this.showEveryone(), "fit"),
    );
    this.root = el("div", { class: "pnc-graph" }, this.surface, this.zoomButtons);
    this.root.view = this; // for tests and benchmarks, which cannot see into a canvas
    Object.assign(this, { onclick, look: PLAIN, boxes: [], width: 0, height: 0 });
    // The wheel scrolls the page. With Ctrl, which a trackpad's pinch also sends, it zooms.
    const wheel = (event) => event.ctrlKey || event.stopPropagation();
    this.root.addEventListener("wheel", wheel, { capture: true, passive: true });
    new ResizeObserver(() => this.measure()).observe(this.root);
  }

  setGraph(graph, { keepCamera = false, gap = gapOf(graph.nodes) } = {}) {
    Object.assign(this, { graph, gap, look: PLAIN, stale: true, closeUp: null });
    if (!this.network) this.start(graph.options);
    if (!keepCamera) this.hasZoomed = false;
    if (keepCamera) this.arrange();
    else this.fit();
    if (!this.width) this.measure();
  }

  /** Work out where everyone stands on a canvas of this size, and tell vis. */
  arrange() {
    if (!this.width) return;
    const ctx = this.canvas.getContext("2d");
    const tryOut = (layout) => frameOf({ ...this, layout, look: PLAIN }, layout.camera, ctx, []);
    Object.assign(this, { layout: layOut(this, tryOut), stale: true });
    const nodes = this.graph.nodes.map(({ shape, label }, id) => {
      const { x, y } = this.layout.places[id];
      return { id, shape, label, x, y };
    });
    this.silently(() => {
      this.nodes.remove(this.nodes.getIds().slice(nodes.length));
      this.nodes.update(nodes.filter((node) => moved(this.nodes.get(node.id), node)));
    });
  }

  start(options) {
    this.nodes = new vis.DataSet();
    const ctxRenderer = ({ ctx, id }) => ({
      drawNode: () => this.inPixels(ctx, () => paintNode(ctx, this.frame, this.look, id)),
      nodeDimensions: { width: this.layout.gap, height: this.layout.gap },
    });
    const settings = { ...options, autoResize: false, nodes: { ctxRenderer } };
    this.network = new vis.Network(this.surface, { nodes: this.nodes }, settings);
    this.canvas = this.surface.querySelector("canvas");
    this.canvas.setAttribute("role", "img");
    this.canvas.parentElement.removeAttribute("tabindex");
    this.network.on("beforeDrawing", (ctx) => {
      this.aim(ctx);
      this.inPixels(ctx, () => this.paintBelow(ctx));
    });
    this.network.on("afterDrawing", (ctx) => this.inPixels(ctx, () => this.paintAbove(ctx)));
    this.network.on("click", ({ pointer }) => this.frame && this.onclick(pointer.DOM));
    this.network.on("zoom", () => this.roam(true));
  }

  silently(change) {
    this.changing = true;
    change();
    this.changing = false;
  }

  inPixels(ctx, paint) {
    if (!this.frame || this.changing) return;
    const ratio = this.canvas.width / this.width;
    ctx.save();
    ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
    paint();
    ctx.restore();
  }

  /** Work out the frame again if the graph, the camera, the size or who is to be named has changed. */
  aim(ctx) {
    if (!this.width || this.changing) return;
    const camera = { ...this.network.getViewPosition(), scale: this.network.getScale() };
    const { selected } = this.look;
    const viewpoint = JSON.stringify([camera, selected]);
    const isStill = !this.stale && viewpoint === this.viewpoint;
    const matters = () => `${this.frame.followsRounds && whoMatters(this.graph, this.look)}`;
    if (isStill && matters() === this.mattered) return;
    // Whether the zoom buttons are of use is judged without them, as they take room from the labels.
    const isSmall = !this.hasZoomed && !this.closeUp && this.graph.nodes.length <= FEW;
    const plain = isSmall && frameOf({ ...this, look: PLAIN }, camera, ctx, []);
    const needsZoom = !plain || (plain.unlabelled > 0 && !hidesSomeone(this.covered[0], plain));
    this.zoomButtons.style.visibility = needsZoom ? "" : "hidden";
    const isPlain = !needsZoom && selected === null;
    const known = isStill ? this.frame.knownSpots : undefined;
    this.frame = isPlain ? plain : frameOf(this, camera, ctx, needsZoom ? this.covered : [], known);
    Object.assign(this, { viewpoint, mattered: matters(), stale: false });
    this.onframe?.();
  }

  paintBelow(ctx) {
    paintBoxes(ctx, this.frame, this.boxes);
    paintLinks(ctx, this.frame, this.look);
    paintRings(ctx, this.frame, this.look.ringed ?? []);
    paintTitles(ctx, this.frame);
  }

  paintAbove(ctx) {
    paintLabels(ctx, this.frame, this.look);
    this.look.overlay?.(ctx, this.frame);
  }

  /** The whole picture on another canvas. */
  paintTo(ctx) {
    this.paintBelow(ctx);
    this.graph.nodes.forEach((_, node) => paintNode(ctx, this.frame, this.look, node));
    this.paintAbove(ctx);
  }

  show(look, description) {
    this.look = { ...PLAIN, ...look };
    if (description) this.canvas.setAttribute("aria-label", description);
    if (this.width) this.network.redraw();
  }

  /** Catch up with the element's size and colours. */
  measure() {
    const { clientWidth: width, clientHeight: height } = this.root;
    if (!this.network || !width || !height) return;
    const theme = themeOf(this.root);
    const resized = width !== this.width || height !== this.height;
    if (!resized && JSON.stringify(theme) === JSON.stringify(this.theme)) return;
    const { offsetLeft, offsetTop, offsetWidth: w, offsetHeight: h } = this.zoomButtons;
    const covered = [{ x: offsetLeft + w / 2, y: offsetTop + h / 2, w, h }];
    Object.assign(this, { width, height, theme, covered, stale: true });
    this.silently(() => this.network.setSize(`${width}px`, `${height}px`));
    if (!this.layout || (resized && !this.roaming)) this.fit();
    this.network.redraw();
  }

  fit() {
    this.roam(false);
    if (!this.width) return;
    this.arrange();
    const { x, y, scale } = this.layout.camera;
    this.network.moveTo({ position: { x, y }, scale });
  }

  /** Frame these places among the nodes; with none, everyone. */
  closeIn(places) {
    const closeUp = places?.length ? places : null;
    if (`${closeUp}` === `${this.closeUp}`) return;
    this.closeUp = closeUp;
    this.fit();
  }

  showEveryone() {
    this.closeUp = null;
    this.fit();
  }

  zoomBy(factor) {
    this.network.moveTo({ scale: Math.min(8, this.network.getScale() * factor) });
    this.roam(true);
  }

  // Until the viewer zooms, a finger on the graph scrolls the page instead of dragging the view.
  roam(roaming) {
    if (roaming) this.hasZoomed = true;
    if (roaming === this.roaming) return;
    this.roaming = roaming;
    for (const part of [this.canvas, this.canvas.parentElement])
      part.style.touchAction = roaming ? "none" : "pan-y";
    this.network.setOptions({
      interaction: { dragView: roaming || !matchMedia("(pointer: coarse)").matches },
    });
  }

  toWorld(point) {
    const { x, y } = this.network.DOMtoCanvas(point);
    return { x: Math.round(x), y: Math.round(y) };
  }
}

function hidesSomeone(box, { xs, ys, radius }) {
  return xs.some((x, node) => distance(box, { x, y: ys[node] }) < radius);
}

function moved(held, node) {
  return !held || held.x !== node.x || held.y !== node.y || held.label !== node.label;
}
