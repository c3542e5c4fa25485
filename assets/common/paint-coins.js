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
    ctx.font = font(theme, size, isLost ? 400 : 700);
    ctx.fillStyle = isLost ? theme.soft : theme.ink;
    ctx.fillText(text, x, y + 0.06 * size);
    if (share) {
      // It fills from the bottom. A sliver must still show, and so must a sliver that is missing.
      const depth = h * (share < 1 ? Math.max(0.2, Math.min(0.8, share)) : 1);
      ctx.save();
      ctx.beginPath();
      ctx.rect(left, top + h - depth, w, depth);
      ctx.clip();
      ctx.fill(shape);
      ctx.fillStyle = theme.paper;
      ctx.fillText(text, x, y + 0.06 * size);
      ctx.restore();
    }
    Object.assign(ctx, { strokeStyle: isLost ? theme.fall : theme.ink, lineWidth: 1.5 });
    if (isLost) shape.moveTo(left + 0.1 * h, top + 0.9 * h);
    if (isLost) shape.lineTo(left + w - 0.1 * h, top + 0.1 * h);
    ctx.stroke(shape);
  }
}
