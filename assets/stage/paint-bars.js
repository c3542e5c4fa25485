// @ts-check
// Painting the value bars where bar-geometry.js and close-up.js have put them.

import { brief, called } from "../common/amounts.js";
import { BUYING, FREE, OWNER, TEMPTED } from "../common/paint-nodes.js";
import { font } from "../common/theme.js";
import { clearOf, inPlay } from "./bar-geometry.js";

/** @import { themeOf } from "../common/theme.js" */
/** @import { Bar, Box, Chart, Sale } from "./bar-geometry.js" */
/** @import { closeUp } from "./close-up.js" */

/** @typedef {Sale & { colour: string, selected: number | null }} Scene */

export class BarPainter {
  /**
   * @param {CanvasRenderingContext2D} ctx @param {ReturnType<typeof themeOf>} theme
   * @param {Scene} scene @param {Chart} chart @param {number} width
   */
  constructor(ctx, theme, scene, chart, width) {
    this.ctx = ctx;
    this.theme = theme;
    this.scene = scene;
    this.chart = chart;
    this.width = width;
  }

  /** @param {ReturnType<typeof closeUp>} inset */
  paint(inset) {
    const { chart } = this;
    this.axis(chart);
    this.bars(chart.bars, chart.floor);
    this.takings();
    const priceLabel = this.price(inset?.frame);
    this.captions();
    this.values(chart.bars, priceLabel);
    this.footer();
    this.write("value", 0, 0.8 * chart.size, "left", { colour: this.theme.soft });
    if (inset) this.inset(inset);
  }

  /** @param {{ plot: Box, ticks: { text: string, y: number }[] }} axis */
  axis({ plot, ticks }) {
    const { theme, chart } = this;
    this.fill({ ...plot, x: plot.x - 3, w: 1 }, theme.line);
    for (const { text, y } of ticks) {
      this.fill({ x: plot.x, y: y - 0.5, w: plot.w, h: 1 }, theme.edge, 0.6);
      this.fill({ x: plot.x - 5, y: y - 0.5, w: 3, h: 1 }, theme.line);
      this.write(text, plot.x - 6, y + chart.size / 3, "right", { colour: theme.soft });
    }
  }

  /** @param {Bar[]} bars @param {number} floor */
  bars(bars, floor) {
    const { theme } = this;
    const { moment, selected, timeline } = this.scene;
    for (const { node, x, y, w, h, start } of bars) {
      const gap = w > 4 ? Math.min(w * 0.12, 4) : 0;
      // A group too small for a pixel is a hairline, as a value too low for one is.
      const column = { x: x + gap, w: Math.max(w - 2 * gap, timeline.graph.grouped ? 1 : 0) };
      const lost = { ...column, y: start, h: y - start };
      const state = moment.states[node];
      const lit = (state === BUYING || state === TEMPTED) && !moment.free.has(node);
      const bar = { ...column, y: Math.min(y, floor - 1), h: Math.max(h, 1) };
      this.fill(lost, theme.fall, gap ? 0.1 : 0.22);
      this.fill(bar, lit ? theme.buying : state === OWNER ? theme.edge : theme.line);
      if (lit) this.rim(bar);
      if (w > 12 && lost.h > 1) this.outline(lost, theme.fall, 1, [3, 3]);
      if (node === selected)
        this.outline({ x, y: start - 2, w, h: floor - start + 2 }, theme.accent, 2.5);
    }
  }

  /** Yellow needs an edge to show on white. A thin bar has room only for its top. @param {Box} bar */
  rim(bar) {
    if (bar.w > 4) this.outline(bar, this.theme.buyingLine, 1);
    else this.fill({ ...bar, h: Math.min(bar.h, 2) }, this.theme.buyingLine);
  }

  takings() {
    for (const box of this.chart.takings) {
      if (box.lit) this.hatch(box, this.scene.colour);
      else this.fill(box, this.scene.colour, 0.75);
      // A border would add to a sliver's area.
      if (Math.min(box.w, box.h) > 5) this.outline(box, this.theme.ink, 1, box.tried ? [5, 4] : []);
    }
  }

  /** Returns where its label is. @param {Box | undefined} inset */
  price(inset) {
    const { price, plot, size } = this.chart;
    if (!price) return null;
    const end = inset && price.y < inset.y + inset.h + size ? inset.x - 4 : this.width - 2;
    const line = { x: plot.x, y: price.y - 1, w: end - plot.x, h: 2 };
    if (price.offScale) this.outline({ ...line, y: price.y, h: 0 }, this.theme.ink, 1.5, [2, 5]);
    else this.fill(line, this.theme.ink);
    const w = this.widthOf(price.text);
    const x = Math.max(plot.x, end - w);
    // At price 0 the line's own place is taken by the words for those who get it free.
    const y = price.y - 5 - (this.chart.takings.some((box) => box.free) ? 1.2 * size : 0);
    this.write(price.text, x, y, "left", { weight: 700 });
    return { x, y, w, h: size };
  }

  captions() {
    const { takings, price, size } = this.chart;
    for (const box of takings) {
      if (box.free && !box.tried) {
        const words = this.fitting([...box.captions, FREE], box.w);
        if (words) this.write(words, box.x + box.w / 2, box.y - 5, "center", { weight: 700 });
        continue;
      }
      const text = this.fitting(box.captions, box.w - 4);
      if (!text || box.h < 1.3 * size) continue;
      const part = clearOf(box, price?.y);
      const cramped = part.h < 1.2 * size;
      const y = (cramped ? box.y + box.h / 2 : part.middle) + size / 3;
      this.write(text, box.x + box.w / 2, y, "center", { weight: 700, backed: cramped });
    }
  }

  /** @param {Bar[]} bars @param {Box | null} taken */
  values(bars, taken) {
    const { moment } = this.scene;
    const { price, size } = this.chart;
    for (const { node, x, y, w } of inPlay(bars, moment)) {
      const text = w >= size && this.fitting([brief(moment.texts[node])], w - 4);
      const baseline = y - 5;
      if (!text) continue;
      if (taken && x + w > taken.x && x < taken.x + taken.w && Math.abs(baseline - taken.y) < size)
        continue;
      const struck = price !== null && price.y > baseline - size && price.y < baseline + 2;
      this.write(text, x + w / 2, baseline, "center", { backed: struck });
    }
  }

  /** Names where they all fit, and otherwise what the width stands for. */
  footer() {
    const { bars, plot, floor, size, people } = this.chart;
    const { nodes, partial } = this.scene.timeline.graph;
    const y = floor + 1.2 * size;
    const name = (/** @type {Bar} */ bar) => called(nodes[bar.node]);
    if (!nodes[0]?.people && bars.every((bar) => this.widthOf(name(bar), 400) < bar.w)) {
      for (const bar of bars) this.write(name(bar), bar.x + bar.w / 2, y, "center");
      return;
    }
    const who = `${brief(people)} ${people === "1" ? "person" : "people"}${partial ? " drawn" : ""}`;
    const text = this.fitting([`${who}; shaded area is revenue`], this.width - plot.x) ?? who;
    this.write(text, plot.x, y, "left", { colour: this.theme.soft });
  }

  /** @param {NonNullable<ReturnType<typeof closeUp>>} inset */
  inset(inset) {
    const { frame, plot, priceY } = inset;
    this.fill(frame, this.theme.paper);
    this.outline(frame, this.theme.line, 1);
    const title = this.fitting(inset.titles, frame.w - 8) ?? "";
    this.write(title, frame.x + 5, frame.y + 1.15 * this.chart.size, "left");
    this.axis(inset);
    this.bars(inset.bars, inset.floor);
    if (priceY !== null) this.fill({ ...plot, y: priceY - 1, h: 2 }, this.theme.ink);
  }

  /** @param {Box} box @param {string} fillStyle */
  fill({ x, y, w, h }, fillStyle, globalAlpha = 1) {
    Object.assign(this.ctx, { fillStyle, globalAlpha }).fillRect(x, y, w, h);
    this.ctx.globalAlpha = 1;
  }

  /** Stripes, which leave the buyers' colour in sight. @param {Box} box @param {string} strokeStyle */
  hatch({ x, y, w, h }, strokeStyle) {
    const { ctx } = this;
    ctx.save();
    ctx.beginPath();
    ctx.rect(x, y, w, h);
    ctx.clip();
    ctx.beginPath();
    for (let foot = x - h; foot < x + w; foot += 9) {
      ctx.moveTo(foot, y + h);
      ctx.lineTo(foot + h, y);
    }
    Object.assign(ctx, { strokeStyle, lineWidth: 1.5 }).stroke();
    ctx.restore();
  }

  /** @param {Box} box @param {string} strokeStyle @param {number} lineWidth @param {number[]} dashes */
  outline({ x, y, w, h }, strokeStyle, lineWidth, dashes = []) {
    Object.assign(this.ctx, { strokeStyle, lineWidth }).setLineDash(dashes);
    this.ctx.strokeRect(x, y, w, h);
    this.ctx.setLineDash([]);
  }

  /** @param {string[]} texts @param {number} width */
  fitting(texts, width) {
    return texts.find((text) => this.widthOf(text) < width);
  }

  /** @param {string} text */
  widthOf(text, weight = 700) {
    this.ctx.font = font(this.theme, this.chart.size, weight);
    return this.ctx.measureText(text).width;
  }

  /**
   * `backed` blanks what lies behind the text, where a halo would not be enough.
   * @param {string} text @param {number} x @param {number} y @param {CanvasTextAlign} textAlign
   */
  write(text, x, y, textAlign, { weight = 400, colour = this.theme.ink, backed = false } = {}) {
    const { ctx, theme } = this;
    const { size } = this.chart;
    const w = this.widthOf(text, weight) + 6;
    if (backed) this.fill({ x: x - w / 2, y: y - 0.9 * size, w, h: 1.15 * size }, theme.paper);
    Object.assign(ctx, { textAlign, textBaseline: "alphabetic", lineWidth: 3, lineJoin: "round" });
    Object.assign(ctx, { strokeStyle: theme.paper, fillStyle: colour });
    ctx.strokeText(text, x, y);
    ctx.fillText(text, x, y);
  }
}
