// @ts-check
// Everyone's value as sorted bars, with the price as a line and revenue as shaded rectangles.

import { el } from "../common/dom.js";
import { themeOf } from "../common/theme.js";
import { arrange, scaleOf } from "./bar-geometry.js";
import { closeUp } from "./close-up.js";
import { BarPainter } from "./paint-bars.js";

/** @import { Bar } from "./bar-geometry.js" */
/** @import { Scene } from "./paint-bars.js" */

export class Bars {
  /** @param {(node: number) => void} onpick @param {() => Bars[]} everyPane  these included */
  constructor(onpick, everyPane) {
    const label = "Everyone's value as bars, with the price as a line";
    this.everyPane = everyPane;
    this.canvas = el("canvas", { role: "img", "aria-label": label });
    this.root = el("div", { class: "pnc-bars" }, this.canvas);
    Object.assign(this.root, { bars: this }); // for tests
    this.width = 0;
    this.height = 0;
    this.theme = themeOf(this.root);
    /** @type {Bar[]} */
    this.bars = [];
    /** @type {ReturnType<typeof closeUp>} */
    this.inset = null;
    this.canvas.addEventListener("click", ({ offsetX, offsetY }) => {
      const { inset } = this;
      const inside = inset && offsetX > inset.frame.x && offsetY < inset.frame.y + inset.frame.h;
      const bar = (inside ? inset : this).bars.find(({ x, w }) => offsetX >= x && offsetX < x + w);
      if (bar) onpick(bar.node);
    });
    new ResizeObserver(() => this.measure()).observe(this.root);
  }

  measure() {
    this.width = this.root.clientWidth;
    this.height = this.root.clientHeight;
    this.theme = themeOf(this.root);
    this.canvas.width = this.width * devicePixelRatio;
    this.canvas.height = this.height * devicePixelRatio;
    for (const each of this.everyPane()) if (each.scene) each.show(each.scene);
  }

  /** @param {Scene} scene */
  show(scene) {
    this.scene = scene;
    const ctx = this.canvas.getContext("2d");
    if (!ctx) return;
    ctx.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    ctx.clearRect(0, 0, this.width, this.height);
    this.paintTo(ctx);
  }

  /** The least room that any pane has, so that all draw at one scale. */
  room() {
    const shown = [this, ...this.everyPane().filter((each) => each.width)];
    // Bars with caps are the main picture, and the caps stand above them.
    const isCapped = this.scene?.cap !== undefined;
    return {
      headroom: isCapped ? 0.25 : 0,
      width: Math.min(...shown.map((each) => each.width)),
      height: Math.min(...shown.map((each) => each.height)),
      size: (isCapped && this.width > 500 ? 16 : 12.5) * this.theme.zoom,
    };
  }

  /** @param {CanvasRenderingContext2D} ctx */
  paintTo(ctx) {
    const { scene } = this;
    if (!scene || !this.width) return;
    const room = this.room();
    const chart = arrange(scene, scaleOf(scene.timeline.graph, room));
    if (scene.cap) chart.price = null; // its line would hide a cap
    this.bars = chart.bars;
    this.inset = closeUp(scene, chart, room.width);
    new BarPainter(ctx, this.theme, scene, chart, room.width).paint(this.inset);
  }
}
