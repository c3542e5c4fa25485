// @ts-check
// Boxes, stripes and words on a chart's canvas.

import { font } from "../common/theme.js";

/** @import { themeOf } from "../common/theme.js" */
/** @import { Box } from "./bar-geometry.js" */

export class Pen {
  /** @param {CanvasRenderingContext2D} ctx @param {ReturnType<typeof themeOf>} theme @param {number} size  of the type */
  constructor(ctx, theme, size) {
    this.ctx = ctx;
    this.theme = theme;
    this.size = size;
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
    for (let foot = x - h; foot < x + w; foot += 14) {
      ctx.moveTo(foot, y + h);
      ctx.lineTo(foot + h, y);
    }
    Object.assign(ctx, { strokeStyle, lineWidth: 2.5 }).stroke();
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
    this.ctx.font = font(this.theme, this.size, weight);
    return this.ctx.measureText(text).width;
  }

  /**
   * @param {string} text @param {number} x @param {number} y @param {CanvasTextAlign} textAlign
   */
  write(text, x, y, textAlign, { weight = 400, colour = this.theme.ink } = {}) {
    const { ctx, theme } = this;
    ctx.font = font(theme, this.size, weight);
    Object.assign(ctx, { textAlign, textBaseline: "alphabetic", lineWidth: 3, lineJoin: "round" });
    Object.assign(ctx, { strokeStyle: theme.paper, fillStyle: colour });
    ctx.strokeText(text, x, y);
    ctx.fillText(text, x, y);
  }
}
