// @ts-check
// The parts of a canvas that are taken, and the geometry of boxes.

/** @import { EdgeView } from "../types/views.js" */

/** @typedef {{ x: number, y: number }} Point */
/** By its centre. A box with a `node` is that person's circle. @typedef {Point & { w: number, h: number, node?: number }} Box */

const CELL = 40;

export class Room {
  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.width = width;
    this.height = height;
    /** @type {Map<number, Box[]>} */
    this.cells = new Map();
  }

  /** @template {Box} T @param {T} box */
  take(box) {
    someCell(box, 0, (key) => {
      if (!this.cells.get(key)?.push(box)) this.cells.set(key, [box]);
      return false;
    });
    return box;
  }

  /** @param {Box} box @param {(other: Box) => boolean} ignored */
  fits(box, ignored = () => false) {
    const { x, y, w, h } = box;
    if (x < w / 2 || y < h / 2 || x + w / 2 > this.width || y + h / 2 > this.height) return false;
    const hits = (/** @type {Box} */ other) =>
      other.node === undefined
        ? Math.abs(other.x - x) * 2 < other.w + w && Math.abs(other.y - y) * 2 < other.h + h
        : distance(box, other) < other.w / 2;
    return !this.holds(box, 0, (other) => hits(other) && !ignored(other));
  }

  /** Whether something near the box passes the test. All that is within `reach` is tried.
   * @param {Box} box @param {number} reach @param {(other: Box) => boolean} test */
  holds(box, reach, test) {
    return someCell(box, reach, (key) => this.cells.get(key)?.some(test) ?? false);
  }
}

/** @param {Box} box @param {number} reach @param {(key: number) => boolean} test */
function someCell({ x, y, w, h }, reach, test) {
  const [across, down] = [w / 2 + reach, h / 2 + reach];
  for (let i = Math.floor((x - across) / CELL); i * CELL <= x + across; i++)
    for (let j = Math.floor((y - down) / CELL); j * CELL <= y + down; j++)
      if (test(i * 4096 + j)) return true;
  return false;
}

/** From the nearest part of a box to a point. @param {Box} box @param {Point} point */
export function distance({ x, y, w, h }, point) {
  const dx = Math.max(0, Math.abs(point.x - x) - w / 2);
  const dy = Math.max(0, Math.abs(point.y - y) - h / 2);
  return Math.sqrt(dx * dx + dy * dy);
}

/** Whether a link runs through a box.
 * @param {{ xs: number[], ys: number[] }} frame @param {EdgeView} edge @param {Box} box */
export function crosses({ xs, ys }, { from, to }, { x, y, w, h }) {
  const [dx, dy] = [xs[to] - xs[from], ys[to] - ys[from]];
  const [offX, offY] = [2 * x - xs[from] - xs[to], 2 * y - ys[from] - ys[to]];
  return (
    Math.abs(offX) < w + Math.abs(dx) &&
    Math.abs(offY) < h + Math.abs(dy) &&
    Math.abs(offX * dy - offY * dx) < w * Math.abs(dy) + h * Math.abs(dx)
  );
}
