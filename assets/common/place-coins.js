// @ts-check
// Where coins go: each on its link, near its owner, and an intrinsic value's against its owner.

import { brief } from "./amounts.js";
import { crosses } from "./room.js";
import { font, LEAST_PIXELS } from "./theme.js";

/** @import { CoinView, EdgeView } from "../types/views.js" */
/** @import { Box } from "./room.js" */

/** `isCramped` if it touches another. @typedef {Box & { coin: CoinView, text: string, size: number, isCramped: boolean }} PlacedCoin */

const RIM = 1.22; // in radii: the points of a buyer's star, and the corners of an owner's square
const TURNS = Array.from({ length: 24 }, (_, k) => (k * Math.PI) / 12);

/** The size of type that coins would like: as large as their share of the canvas allows.
 * @param {any} frame @param {number} count */
export function bestCoinSize({ width, height, xs, theme }, count) {
  const share = Math.sqrt((width * height) / (count + xs.length));
  return Math.max(LEAST_PIXELS, Math.min(18 * theme.zoom, share / 5.5));
}

/** Coins shrink until they have room. Every coin gets a place even without, since they must add up.
 * @param {any} frame @param {CanvasRenderingContext2D} ctx @param {CoinView[]} coins @returns {PlacedCoin[]} */
export function placeCoins(frame, ctx, coins) {
  for (let size = bestCoinSize(frame, coins.length); ; size = Math.max(LEAST_PIXELS, 0.88 * size)) {
    const placed = placeAtSize(frame, ctx, coins, size);
    if (size === LEAST_PIXELS || !placed.some((coin) => coin.isCramped)) return placed;
  }
}

/** @param {any} frame @param {CanvasRenderingContext2D} ctx @param {CoinView[]} coins @param {number} size */
function placeAtSize(frame, ctx, coins, size) {
  const { xs, ys, theme, width, height } = frame;
  const arePlain = coins.every((coin) => coin.amount === "1");
  const h = (arePlain ? 0.95 : 1.48) * size;
  ctx.font = font(theme, size, 700);
  /** @type {Box[]} */
  const taken = [...xs.keys()].map((node) => {
    const across = 2 * RIM * frame.radiusOf(node);
    return { x: xs[node], y: ys[node], w: across, h: across };
  });
  const lengthOf = (/** @type {CoinView} */ { owner, other }) =>
    other === null ? 1e9 : Math.hypot(xs[other] - xs[owner], ys[other] - ys[owner]);
  // The shortest links first, as they have the least choice.
  return coins
    .toSorted((a, b) => lengthOf(a) - lengthOf(b))
    .map((coin) => {
      const text = arePlain ? "" : brief(coin.amount, 7);
      const w = Math.max(h, ctx.measureText(text).width + 0.55 * size);
      const spots = (coin.other === null ? around : along)(frame, coin, w, h);
      const overlapOf = (/** @type {Box} */ box) =>
        taken.reduce((sum, other) => sum + overlap(box, other), 0) +
        Math.max(
          0,
          w / 2 - Math.min(box.x, width - box.x),
          h / 2 - Math.min(box.y, height - box.y),
        );
      const costs = spots.map((spot) => spot.cost + 50 * overlapOf(spot));
      const box = spots[costs.indexOf(Math.min(...costs))];
      const isCramped = overlapOf(box) > 1;
      taken.push(box);
      return { ...box, coin, text, size, isCramped };
    });
}

/** Spots on the owner's half of the link, or else against its side.
 * @param {any} frame @param {CoinView} coin @param {number} w @param {number} h */
function along(frame, { owner, other }, w, h) {
  const { xs, ys } = frame;
  const far = other ?? owner;
  const length = Math.hypot(xs[far] - xs[owner], ys[far] - ys[owner]) || 1;
  const [dx, dy] = [(xs[far] - xs[owner]) / length, (ys[far] - ys[owner]) / length];
  const half = h / 2 + (Math.abs(dx) * (w - h)) / 2;
  const last = length / 2 - 1;
  const first = Math.min(last, RIM * frame.radiusOf(owner) + half + 2);
  const isOwn = (/** @type {EdgeView} */ { from, to }) =>
    (from === owner && to === far) || (from === far && to === owner);
  const spots = [];
  for (let reach = first; reach <= last; reach += Math.max(2, (last - first) / 20))
    for (const off of [0, 0.45 * h, -0.45 * h]) {
      const [x, y] = [xs[owner] + dx * reach - dy * off, ys[owner] + dy * reach + dx * off];
      const box = { x, y, w, h };
      const pastHalf = Math.max(0, reach + half - last);
      const cost =
        reach - first + (off ? 60 : 0) + 4 * pastHalf + 25 * linksUnder(frame, box, isOwn);
      spots.push({ ...box, cost });
    }
  return spots;
}

/** Spots against the owner, off their links. @param {any} frame @param {CoinView} coin @param {number} w @param {number} h */
function around(frame, { owner }, w, h) {
  const rim = RIM * frame.radiusOf(owner) + 1;
  return TURNS.map((turn) => {
    const [dx, dy] = [Math.cos(turn), Math.sin(turn)];
    const reach = rim + (Math.abs(dx) * w + Math.abs(dy) * h) / 2;
    const box = { x: frame.xs[owner] + dx * reach, y: frame.ys[owner] + dy * reach, w, h };
    // To one side if possible, which leaves the top and the bottom for the name.
    return {
      ...box,
      cost: 5 * Math.abs(dy) + 60 * linksUnder(frame, { ...box, w: 2 * w, h: 2 * h }),
    };
  });
}

/** @param {any} frame @param {Box} box @param {(edge: EdgeView) => boolean} ignored */
function linksUnder(frame, box, ignored = () => false) {
  /** @type {EdgeView[]} */
  const edges = frame.graph.edges;
  const inner = { ...box, w: 0.7 * box.w, h: 0.7 * box.h };
  return edges.filter((edge) => !ignored(edge) && crosses(frame, edge, inner)).length;
}

/** How deep two boxes with round ends are in each other, counting a pixel between them. @param {Box} a @param {Box} b */
function overlap(a, b) {
  const across = Math.max(0, Math.abs(a.x - b.x) - (a.w - a.h + b.w - b.h) / 2);
  return Math.max(0, (a.h + b.h) / 2 + 1 - Math.hypot(across, a.y - b.y));
}
