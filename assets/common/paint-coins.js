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
      const depth = h * (share < 1 ? Math.max(0.1, Math.min(0.88, share)) : 1);
      ctx.save();
      ctx.clip(shape);
      ctx.fillStyle = theme.accent;
      if (share < 1) ctx.globalAlpha = 0.4; // pale enough for the amount to be read across it
      ctx.fillRect(left, top + h - depth, w, depth);
      ctx.restore();
    }
    // The stroke stops short of the amount.
    for (const way of isLost ? [-1, 1] : []) {
      const inner = text ? 0.3 : 0;
      shape.moveTo(x + way * inner * w, y - way * inner * h);
      shape.lineTo(x + way * 0.52 * w, y - way * 0.52 * h);
    }
    // Their colour is one that no person has, as on a phone the two are of a size.
    const colour = isLost ? theme.soft : theme.accent;
    Object.assign(ctx, { strokeStyle: colour, lineWidth: isLost ? 1.5 : 1.8 });
    ctx.stroke(shape);
    ctx.font = font(theme, size, isLost ? 400 : 700);
    ctx.fillStyle = share === 1 ? theme.paper : share ? theme.ink : colour;
    ctx.fillText(text, x, y + 0.06 * size);
  }
}
