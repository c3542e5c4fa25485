// @ts-check
// Painting the value bars where bar-geometry.js and close-up.js have put them.

import { brief } from "../common/amounts.js";
import { BUYING, FREE, OWNER, TEMPTED } from "../common/paint-nodes.js";
import { headcount } from "../common/story.js";
import { clearOf, runsOf } from "./bar-geometry.js";
import { barNames } from "./bar-names.js";
import { paintCaps } from "./paint-caps.js";
import { Pen } from "./pen.js";

/** @import { themeOf } from "../common/theme.js" */
/** @import { Bar, Box, Chart, Sale } from "./bar-geometry.js" */
/** @import { closeUp } from "./close-up.js" */

/** `cap` is null before it is shown, and undefined in a scene that has none.
 * @typedef {Sale & { colour: string, selected: number | null, cap?: string | null }} Scene */

const AXIS_TITLE = "value";

export class BarPainter {
  /**
   * @param {CanvasRenderingContext2D} ctx @param {ReturnType<typeof themeOf>} theme
   * @param {Scene} scene @param {Chart} chart @param {number} width
   */
  constructor(ctx, theme, scene, chart, width) {
    this.pen = new Pen(ctx, theme, chart.size);
    this.theme = theme;
    this.scene = scene;
    this.chart = chart;
    this.width = width;
  }

  /** @param {ReturnType<typeof closeUp>} inset */
  paint(inset) {
    const { chart } = this;
    this.axis(chart);
    if (this.scene.cap) paintCaps(this.pen, this.theme, chart, this.scene.cap);
    this.bars(chart.bars, chart.floor);
    this.takings();
    const end = this.lineEnd(inset?.frame);
    const priceLabel = this.priceLabel(end);
    this.captions();
    if (!this.scene.cap) this.values(priceLabel); // they would cut the marks
    this.priceLine(end); // last, so that no word's halo cuts it
    this.footer();
    this.pen.write(AXIS_TITLE, 0, 0.8 * chart.size, "left", { colour: this.theme.soft });
    this.key(priceLabel);
    if (inset) this.inset(inset);
  }

  /** @param {{ plot: Box, ticks: { text: string, y: number }[] }} axis */
  axis({ plot, ticks }) {
    const { theme, chart } = this;
    this.pen.fill({ ...plot, x: plot.x - 3, w: 1 }, theme.line);
    for (const { text, y } of ticks) {
      this.pen.fill({ x: plot.x, y: y - 0.5, w: plot.w, h: 1 }, theme.edge, 0.6);
      this.pen.fill({ x: plot.x - 5, y: y - 0.5, w: 3, h: 1 }, theme.line);
      this.pen.write(text, plot.x - 6, y + chart.size / 3, "right", { colour: theme.soft });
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
      const state = moment.states[node];
      const lit = (state === BUYING || state === TEMPTED) && !moment.free.has(node);
      const bar = { ...column, y: Math.min(y, floor - 1), h: Math.max(h, 1) };
      this.lost({ ...column, y: start, h: y - start });
      this.pen.fill(bar, lit ? theme.buying : state === OWNER ? theme.edge : theme.line);
      if (lit) this.rim(bar);
      if (node === selected)
        this.pen.outline({ x, y: start - 2, w, h: floor - start + 2 }, theme.accent, 2.5);
    }
  }

  /** Value that has gone. It has no outline, so that a number can be read over it. @param {Box} box */
  lost(box) {
    this.pen.fill(box, this.theme.fall, 0.22);
  }

  /** What the colours stand for, once they are in the picture. @param {Box | null} priceLabel */
  key(priceLabel) {
    const { pen, theme, scene } = this;
    const { bars, takings, size } = this.chart;
    const y = 0.8 * size;
    const end = priceLabel && priceLabel.y < y + size ? priceLabel.x : this.width;
    let x = pen.widthOf(AXIS_TITLE, 400) + 1.2 * size;
    const entry = (/** @type {string} */ words, /** @type {(box: Box) => void} */ swatch) => {
      const width = size + pen.widthOf(words, 400);
      if (x + width > end) return;
      swatch({ x, y: 0.1 * size, w: 0.75 * size, h: 0.75 * size });
      pen.write(words, x + size, y, "left", { colour: theme.soft });
      x += width + 0.8 * size;
    };
    if (takings.some((box) => !box.tried && !box.free))
      entry("revenue", (box) => {
        if (!takings.every((each) => each.lit)) return pen.fill(box, scene.colour, 0.75);
        pen.fill(box, theme.buying);
        pen.hatch(box, scene.colour);
      });
    if (bars.some((bar) => bar.y - bar.start > 0.5)) entry("value lost", (box) => this.lost(box));
  }

  /** Yellow needs an edge to show on white. A very thin bar is all edge. @param {Box} bar */
  rim(bar) {
    if (bar.w > 2) this.pen.outline(bar, this.theme.buyingLine, Math.min(1, bar.w / 5));
    else this.pen.fill(bar, this.theme.buyingLine, 0.7);
  }

  takings() {
    for (const box of this.chart.takings) {
      if (box.lit) this.pen.hatch(box, this.scene.colour);
      else this.pen.fill(box, this.scene.colour, 0.75);
      // A border would add to a sliver's area.
      if (Math.min(box.w, box.h) > 5)
        this.pen.outline(box, this.theme.ink, 1, box.tried ? [5, 4] : []);
    }
  }

  /** Where the price line stops. @param {Box | undefined} inset */
  lineEnd(inset) {
    const { price, size } = this.chart;
    return inset && price && price.y < inset.y + inset.h + size ? inset.x - 4 : this.width - 2;
  }

  /** @param {number} end */
  priceLine(end) {
    const { price, plot } = this.chart;
    if (!price) return;
    const line = { x: plot.x, y: price.y - 1, w: end - plot.x, h: 2 };
    if (price.offScale)
      this.pen.outline({ ...line, y: price.y, h: 0 }, this.theme.ink, 1.5, [2, 5]);
    else this.pen.fill(line, this.theme.ink);
  }

  /** Returns where it is. @param {number} end */
  priceLabel(end) {
    const { price, plot, size, takings } = this.chart;
    if (!price) return null;
    const w = this.pen.widthOf(price.text);
    const x = Math.max(plot.x, end - w);
    // Near the floor, the place just above the line is taken by values or by "free".
    const isLow = takings.some((box) => box.free) || price.y > plot.y + plot.h - 1.4 * size;
    const y = price.y - 5 - (isLow ? 1.2 * size : 0);
    this.pen.write(price.text, x, y, "left", { weight: 700 });
    return { x, y, w, h: size };
  }

  captions() {
    const { takings, price, size } = this.chart;
    for (const box of takings) {
      if (box.free && !box.tried) {
        const words = this.pen.fitting([...box.captions, FREE], box.w);
        if (words) this.pen.write(words, box.x + box.w / 2, box.y - 5, "center", { weight: 700 });
        continue;
      }
      const text = this.pen.fitting(box.captions, box.w - 10);
      const part = clearOf(box, price?.y);
      if (!text || part.h < 1.1 * size) continue;
      const [w, h] = [Math.min(box.w - 2, this.pen.widthOf(text) + 6), 1.1 * size];
      if (box.lit)
        this.pen.fill(
          { x: box.x + (box.w - w) / 2, y: part.middle - h / 2, w, h },
          this.theme.paper,
        );
      this.pen.write(text, box.x + box.w / 2, part.middle + size / 3, "center", { weight: 700 });
    }
  }

  /** Over each bar, or once over neighbours of one value where bars are narrow. @param {Box | null} taken */
  values(taken) {
    const { moment } = this.scene;
    const { bars, price, size, floor } = this.chart;
    const runs = runsOf(bars, ({ node, w }) => {
      if (moment.states[node] === OWNER) return null;
      return w < 1.6 * size ? moment.texts[node] : `bar ${node}`;
    });
    for (const { x, w, bars: own } of runs) {
      const [{ node, y }] = own;
      const text = w >= size && this.pen.fitting([brief(moment.texts[node])], w - 5);
      if (!text) continue;
      let baseline = y - 5;
      // A value that the price line would strike goes inside its bar, or else above the line.
      if (price && price.y > baseline - 0.85 * size && price.y < baseline + 2)
        baseline = floor - y > 1.2 * size ? y + size : price.y - 5;
      const half = this.pen.widthOf(text) / 2 + 3;
      const isBeside = taken && Math.abs(x + w / 2 - taken.x - taken.w / 2) < half + taken.w / 2;
      if (isBeside && Math.abs(baseline - taken.y) < size) continue;
      if (baseline < 1.55 * size) continue; // the key's line
      this.pen.write(text, x + w / 2, baseline, "center");
    }
  }

  /** Names where they all fit, and otherwise what the width stands for. */
  footer() {
    const { bars, plot, floor, size, people } = this.chart;
    const { partial, story } = this.scene.timeline.graph;
    const y = floor + 1.2 * size;
    const names = barNames(this.scene.timeline.graph, bars, (text) => this.pen.widthOf(text, 400));
    if (names) {
      bars.forEach(({ x, w }, place) => this.pen.write(names[place], x + w / 2, y, "center"));
      return;
    }
    const who = `${headcount(story, people, 10)}${partial ? " drawn" : ""}`;
    this.pen.write(who, plot.x, y, "left", { colour: this.theme.soft });
  }

  /** @param {NonNullable<ReturnType<typeof closeUp>>} inset */
  inset(inset) {
    const { frame, plot, priceY } = inset;
    this.pen.fill(frame, this.theme.paper);
    this.pen.outline(frame, this.theme.line, 1);
    const title = this.pen.fitting(inset.titles, frame.w - 8) ?? "";
    this.pen.write(title, frame.x + 5, frame.y + 1.15 * this.chart.size, "left");
    this.axis(inset);
    this.bars(inset.bars, inset.floor);
    if (priceY !== null) this.pen.fill({ ...plot, y: priceY - 1, h: 2 }, this.theme.ink);
  }
}
