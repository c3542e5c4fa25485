// @ts-check
// Painting coins. A filled coin is solid, an empty one hollow, and one that is lost is struck out.

import { centred } from "./paint-nodes.js";
import { font } from "./theme.js";

/** @import { PlacedCoin } from "./place-coins.js" */

/** @param {CanvasRenderingContext2D} ctx @param {any} frame @param {{ step?: number }} look */
export function paintCoins(ctx, { coins, theme }, { step = 0 }) {
  centred(ctx);
  for (const placed of /** @type {PlacedCoin[]} */ (coins)) {
    const { coin, x, y, w, h, text, size } = placed;
    const isSettled = coin.step !== null && step >= coin.step;
    const share = isSettled ? coin.share : 0;
    const isLost = isSettled && !share;
    const [left, top] = [x - w / 2, y - h / 2];
    const shape = new Path2D();
    shape.roundRect(left, top, w, h, coin.other === null ? 1.5 : h / 2);
    ctx.fillStyle = theme.paper;
    ctx.fill(shape);
    if (share) {
      // It fills from the bottom. A sliver must still show, and so must a sliver that is missing.
      const depth = h * (share < 1 ? Math.max(0.25, Math.min(0.75, share)) : 1);
      ctx.save();
      ctx.clip(shape);
      ctx.fillStyle = theme.accent;
      ctx.fillRect(left, top + h - depth, w, depth);
      ctx.restore();
    }
    if (isLost) {
      shape.moveTo(left, top + h);
      shape.lineTo(left + w, top);
    }
    // Their colour is one that no person has, as on a phone the two are of a size.
    const colour = isLost ? theme.soft : theme.accent;
    Object.assign(ctx, { strokeStyle: colour, lineWidth: isLost ? 1.2 : 1.8 });
    ctx.stroke(shape);
    // The halo keeps the amount clear of the stroke, and of the level of a partly filled coin.
    const [ground, ink] = share === 1 ? [colour, theme.paper] : [theme.paper, colour];
    ctx.font = font(theme, size, isLost ? 400 : 700);
    Object.assign(ctx, { strokeStyle: ground, fillStyle: ink, lineWidth: 3 });
    ctx.strokeText(text, x, y + 0.06 * size);
    ctx.fillText(text, x, y + 0.06 * size);
  }
}
