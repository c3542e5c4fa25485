// @ts-check
// Each removal's effect on revenue, over the network: the heavier the stroke, the larger the change.
// What changes nothing has no stroke, and is tagged 0.

/** @import { Effect, InfluenceView } from "../types/explain.js" */
/** @typedef {{ text: string, colour: string, node: number | null, x: number, y: number, dx: number, dy: number }} Tag */

import { brief } from "../common/amounts.js";
import { font } from "../common/theme.js";
import { DOT_RADIUS, placeTags } from "./place-tags.js";

export const FEW = 15; // people; among so few, everything is marked
const MOST_MARKED = 6; // of each kind in a larger network, which more marks would hide
const NARROW = 400; // pixels; a picture narrower than this has room for half as many

/** @param {Effect} effect */
export const signed = ({ change, sign }) => `${["−", "", "+"][sign + 1]}${brief(change)}`;

/**
 * @param {CanvasRenderingContext2D} ctx @param {any} frame @param {InfluenceView} influence
 * @param {Map<string, number>} nodes by name
 */
export function paintInfluence(ctx, frame, influence, nodes) {
  const { xs, ys, theme } = frame;
  const radius = Math.max(4, frame.radius);
  /** @type {Tag[]} */
  const tags = [];
  const isRoomy = radius > 12 && frame.width >= NARROW;
  const marked = xs.length <= FEW ? Infinity : isRoomy ? MOST_MARKED : MOST_MARKED / 2;
  ctx.save();
  keepClear(ctx, frame);
  for (const effects of [influence.people, influence.links]) {
    for (const effect of byNews(effects).slice(0, marked)) {
      const [a, b = a] = effect.subject.map((name) => nodes.get(name) ?? -1);
      if (a < 0 || b < 0) continue;
      const colour = [theme.fall, theme.soft, theme.accent][effect.sign + 1];
      const width = (radius > 12 ? 1.5 : 1) + effect.share * Math.max(3, radius * 0.22);
      const [dx, dy] = [xs[b] - xs[a], ys[b] - ys[a]];
      let [x, y] = [xs[a] + dx / 2, ys[a] + dy / 2];
      const node = effect.subject.length === 1 ? a : null;
      ctx.beginPath();
      if (node !== null) {
        ctx.arc(x, y, radius + width / 2, 0, 2 * Math.PI);
      } else if (a === b) {
        ctx.arc(x - radius * 0.8, y - radius * 0.8, radius * 0.65, Math.PI * 0.6, Math.PI * 1.9);
        [x, y] = [x - radius * 1.5, y - radius * 1.5];
      } else {
        const inset = Math.min(0.5, radius / Math.hypot(dx, dy));
        ctx.moveTo(xs[a] + inset * dx, ys[a] + inset * dy);
        ctx.lineTo(xs[b] - inset * dx, ys[b] - inset * dy);
      }
      Object.assign(ctx, { strokeStyle: colour, lineWidth: width, globalAlpha: 0.85 });
      if (effect.sign) ctx.stroke();
      tags.push({ text: signed(effect), colour, node, x, y, dx, dy });
    }
  }
  ctx.restore();
  paintTags(ctx, frame, tags);
}

/** Strokes are painted last, yet must not cross out a name or a value.
 * @param {CanvasRenderingContext2D} ctx @param {any} frame
 */
function keepClear(ctx, { width, height, names, xs, ys, radius }) {
  const open = new Path2D();
  open.rect(0, 0, width, height);
  for (const { x, y, w, h } of names) open.rect(x - w / 2, y - h / 2, w, h);
  for (let node = 0; radius > DOT_RADIUS && node < xs.length; node++) {
    open.moveTo(xs[node] + radius, ys[node]);
    open.arc(xs[node], ys[node], radius, 0, 2 * Math.PI);
  }
  ctx.clip(open, "evenodd");
}

/** The largest first, then the largest gain even if it is small. @param {Effect[]} effects */
function byNews(effects) {
  const gain = effects.find((effect) => effect.sign > 0);
  return [...new Set([effects[0], gain, ...effects])].filter((effect) => effect !== undefined);
}

/** A person's tag is filled and a link's is outlined.
 * @param {CanvasRenderingContext2D} ctx @param {any} frame @param {Tag[]} tags
 */
function paintTags(ctx, frame, tags) {
  const { theme, nameSize } = frame;
  const size = nameSize * 0.85;
  Object.assign(ctx, { font: font(theme, size, 700), globalAlpha: 1, lineWidth: 1.5 });
  const sized = tags.map((tag) => ({
    ...tag,
    w: ctx.measureText(tag.text).width + 8,
    h: size + 4,
  }));
  for (const { text, colour, node, x, y, w, h } of placeTags(frame, sized)) {
    const [fill, ink] = node === null ? [theme.paper, colour] : [colour, theme.paper];
    ctx.beginPath();
    ctx.roundRect(x - w / 2, y - h / 2, w, h, h / 2);
    Object.assign(ctx, { fillStyle: fill, strokeStyle: colour });
    ctx.fill();
    ctx.stroke();
    ctx.fillStyle = ink;
    ctx.fillText(text, x, y + 1);
  }
}
