// Everyone's value as sorted bars, with the price as a line and revenue as shaded rectangles.

import { brief, called } from "../common/amounts.js";
import { el } from "../common/dom.js";
import { BUYING, OWNER, TEMPTED } from "../common/paint-nodes.js";
import { font, themeOf } from "../common/theme.js";

const MOST_TO_SCALE = 300; // past this many people, a group gets one bar whatever its size

export class Bars {
  constructor(onpick) {
    const label = "Everyone's value as bars: owners first, then those waiting, highest first";
    this.canvas = el("canvas", { role: "img", "aria-label": label });
    this.root = el("div", { class: "pnc-bars" }, this.canvas);
    this.root.bars = this; // for tests
    this.canvas.addEventListener("click", ({ offsetX }) => {
      const bar = this.bars.find(({ x, w }) => offsetX >= x && offsetX < x + w);
      if (bar) onpick(bar.node);
    });
    new ResizeObserver(() => this.measure()).observe(this.root);
  }

  measure() {
    const { clientWidth: width, clientHeight: height } = this.root;
    Object.assign(this, { width, height, theme: themeOf(this.root) });
    Object.assign(this.canvas, {
      width: width * devicePixelRatio,
      height: height * devicePixelRatio,
    });
    if (this.scene) this.show(this.scene);
  }

  show(scene) {
    this.scene = scene;
    if (!this.width) return;
    const ctx = this.canvas.getContext("2d");
    ctx.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    ctx.clearRect(0, 0, this.width, this.height);
    this.paintTo(ctx);
  }

  arrange() {
    const { timeline, moment } = this.scene;
    const { nodes } = timeline.graph;
    const rank = (node) => Math.min(timeline.boughtIn[node], moment.sold + 1);
    const order = [...nodes.keys()].sort(
      (a, b) => rank(a) - rank(b) || moment.heights[b] - moment.heights[a],
    );
    let shares = nodes.map((node) => Number(node.people ?? 1));
    this.toScale = !timeline.graph.grouped || sum(shares) <= MOST_TO_SCALE;
    if (!this.toScale) shares = nodes.map(() => 1);
    const unit = Math.min((this.width - 4) / sum(shares), 70 * this.theme.zoom);
    let x = 2;
    this.bars = order.map((node) => ({
      node,
      w: shares[node] * unit,
      x: (x += shares[node] * unit) - shares[node] * unit,
    }));
    this.size = 12.5 * this.theme.zoom;
    this.named = unit >= this.size;
    this.floor = this.height - (this.named || !this.toScale ? 1.5 * this.size : 3);
    // Once the big spenders are gone, the scale closes in on those who are left.
    const active = Math.max(
      0,
      ...order.filter((node) => moment.states[node] !== OWNER).map((node) => moment.heights[node]),
    );
    const top = active && active < 0.08 ? active * 1.6 : 1;
    this.y = (height) => this.floor - Math.min(height / top, 1.06) * (this.floor - 2.6 * this.size);
  }

  paintTo(ctx) {
    this.arrange();
    this.paintBars(ctx);
    this.paintRevenue(ctx);
    this.paintPrice(ctx);
    if (this.named) this.paintTexts(ctx);
    if (!this.toScale)
      this.write(ctx, "One bar per group, whatever its size", 2, this.height - 3, "left");
  }

  paintBars(ctx) {
    const { timeline, moment, colour, progress, selected } = this.scene;
    const { theme, floor, y } = this;
    for (const { node, x, w } of this.bars) {
      const gap = w > 4 ? Math.min(w * 0.12, 4) : 0;
      const fill = (top, bottom, style, alpha) => {
        Object.assign(ctx, { fillStyle: style, globalAlpha: alpha });
        ctx.fillRect(x + gap, top, w - 2 * gap, bottom - top);
      };
      const state = moment.states[node];
      const from = moment.wasHeight.get(node) ?? moment.heights[node];
      const now = y(from + (moment.heights[node] - from) * progress);
      const start = y(timeline.graph.nodes[node].height);
      fill(start, now, theme.fall, gap ? 0.1 : 0.22);
      const lit = state === BUYING || state === TEMPTED;
      fill(
        Math.min(now, floor - 1),
        floor,
        lit ? colour : state === OWNER ? theme.edge : theme.line,
        1,
      );
      if (gap && now - start > 1)
        outline(ctx, [x + gap, start, w - 2 * gap, now - start], theme.fall, 1, [3, 3]);
      if (node === selected) outline(ctx, [x, start - 2, w, floor - start + 2], theme.accent, 2.5);
    }
  }

  paintRevenue(ctx) {
    const { timeline, moment, colour } = this.scene;
    const spans = new Map();
    for (const { node, x, w } of this.bars) {
      const tempted = moment.states[node] === TEMPTED;
      if (!tempted && timeline.boughtIn[node] > moment.sold) continue;
      const round = tempted ? moment.preview : timeline.run.rounds[timeline.boughtIn[node] - 1];
      spans.set(round, [spans.get(round)?.[0] ?? x, x + w]);
    }
    for (const [round, [left, right]] of spans) {
      const box = [left, this.y(round.height), right - left, this.floor - this.y(round.height)];
      Object.assign(ctx, { fillStyle: colour, globalAlpha: 0.45 });
      ctx.fillRect(...box);
      ctx.globalAlpha = 1;
      if (box[2] > 6)
        outline(ctx, box, this.theme.ink, 1.5, round === moment.preview ? [5, 4] : []);
      if (round.revenue && box[3] > 1.4 * this.size) {
        const text = [`${round.sold} × ${round.price} = ${round.revenue}`, round.revenue].find(
          (each) => this.widthOf(ctx, each) < box[2] - 4,
        );
        if (text)
          this.write(
            ctx,
            text,
            left + box[2] / 2,
            box[1] + box[3] / 2 + this.size / 3,
            "center",
            700,
          );
      }
    }
  }

  paintPrice(ctx) {
    const { moment } = this.scene;
    const price = moment.preview ?? moment.round;
    if (!price) return;
    const y = this.y(price.height);
    ctx.fillStyle = this.theme.ink;
    ctx.fillRect(0, y - 1.25, this.width, 2.5);
    const label = moment.preview ? "trying" : `price ${brief(price.price)}`;
    this.priceLabel = { y, left: this.width - this.widthOf(ctx, label) - 4 };
    this.write(ctx, label, this.width - 2, y - 5, "right", 700);
  }

  paintTexts(ctx) {
    const { timeline, moment } = this.scene;
    const price = (moment.preview ?? moment.round) && this.priceLabel;
    for (const { node, x, w } of this.bars) {
      const name = called(timeline.graph.nodes[node]);
      if (this.toScale && this.widthOf(ctx, name) < w)
        this.write(ctx, name, x + w / 2, this.height - 3, "center");
      const [value, y] = [moment.texts[node], this.y(moment.heights[node])];
      const underPrice = price && x + w > price.left && Math.abs(y - price.y) < this.size;
      if (moment.states[node] !== OWNER && !underPrice && this.widthOf(ctx, value) < w) {
        this.write(ctx, value, x + w / 2, y - 5, "center");
      }
    }
  }

  widthOf(ctx, text) {
    ctx.font = font(this.theme, this.size, 700);
    return ctx.measureText(text).width;
  }

  write(ctx, text, x, y, textAlign, weight = 400) {
    const { paper, ink } = this.theme;
    Object.assign(ctx, {
      textAlign,
      textBaseline: "alphabetic",
      strokeStyle: paper,
      fillStyle: ink,
    });
    Object.assign(ctx, {
      font: font(this.theme, this.size, weight),
      lineWidth: 3,
      lineJoin: "round",
    });
    ctx.strokeText(text, x, y);
    ctx.fillText(text, x, y);
  }
}

function outline(ctx, box, strokeStyle, lineWidth, dashes = []) {
  Object.assign(ctx, { strokeStyle, lineWidth });
  ctx.setLineDash(dashes);
  ctx.strokeRect(...box);
  ctx.setLineDash([]);
}

function sum(numbers) {
  return numbers.reduce((total, each) => total + each, 0);
}
