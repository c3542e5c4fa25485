// @ts-check
// On a small canvas, moving people apart until their circles are large enough to hold their values.

import { FEW } from "./labels.js";

/** @typedef {{ x: number, y: number }} Point */
/** @import { Box } from "./room.js" */
/** @typedef {{ width: number, height: number }} Size */

const MOST_STRETCH = 3.5; // of one axis against the other
const PASSES = 80;

/**
 * The points stretched to the canvas's shape and pushed apart, in pixels from its centre.
 * @param {Point[]} points @param {Size} size @param {number} radius
 * @param {Box[]} covered  parts of the canvas to keep out of @returns {Point[]}
 */
export function spread(points, { width, height }, radius, covered) {
  const margin = 1.3 * radius + 3; // for a buyer's star, and the mark of a fall
  const spare = Math.max(0, Math.sqrt((width * height) / points.length) - 4 * radius);
  // What is to spare goes to the names round the edge, the more so when everyone is named.
  const reach = {
    x: width / 2 - margin - Math.min(spare, points.length > FEW ? 12 : 50),
    y: height / 2 - margin - Math.min(spare, points.length > FEW ? 6 : 14),
  };
  const places = stretched(points, reach);
  const share = Math.sqrt((4 * reach.x * reach.y) / points.length);
  const apart = Math.max(2.6 * radius, Math.min(0.9 * share, 5 * radius));
  for (let pass = 0; pass < PASSES; pass++) {
    places.forEach((a, first) => places.slice(first + 1).forEach((b) => part(a, b, apart, first)));
    for (const place of places) {
      for (const { x, y, w, h } of covered)
        leave(place, { x: x - width / 2, y: y - height / 2, w: w + 2 * radius, h: h + 2 * radius });
      place.x = Math.max(-reach.x, Math.min(reach.x, place.x));
      place.y = Math.max(-reach.y, Math.min(reach.y, place.y));
    }
  }
  return places;
}

/** The middle of the points, and their extent on each axis. @param {Point[]} points */
export function boundsOf(points) {
  const [[left, right], [top, bottom]] = [points.map(({ x }) => x), points.map(({ y }) => y)].map(
    (axis) => (axis.length ? [Math.min(...axis), Math.max(...axis)] : [0, 0]),
  );
  const middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
  return { middle, across: right - left || 1, down: bottom - top || 1 };
}

/** @param {Point[]} points @param {Point} reach */
function stretched(points, reach) {
  const { middle, across, down } = boundsOf(points);
  const [wide, tall] = [(2 * reach.x) / across, (2 * reach.y) / down];
  const most = MOST_STRETCH * Math.min(wide, tall);
  return points.map(({ x, y }) => ({
    x: (x - middle.x) * Math.min(wide, most),
    y: (y - middle.y) * Math.min(tall, most),
  }));
}

/** Push two places towards being `apart`. Two on one spot leave it at the angle `turn`.
 * @param {Point} a @param {Point} b @param {number} apart @param {number} turn */
function part(a, b, apart, turn) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  if (dx * dx + dy * dy >= apart * apart) return;
  const angle = dx || dy ? Math.atan2(dy, dx) : turn;
  const push = 0.3 * (apart - Math.hypot(dx, dy));
  const [x, y] = [push * Math.cos(angle), push * Math.sin(angle)];
  Object.assign(a, { x: a.x - x, y: a.y - y });
  Object.assign(b, { x: b.x + x, y: b.y + y });
}

/** Move a place out of a box, by the shorter way towards the centre. @param {Point} place @param {Box} box */
function leave(place, { x, y, w, h }) {
  if (2 * Math.abs(place.x - x) >= w || 2 * Math.abs(place.y - y) >= h) return;
  const edge = { x: x - (Math.sign(x) * w) / 2, y: y - (Math.sign(y) * h) / 2 };
  if (Math.abs(edge.x - place.x) < Math.abs(edge.y - place.y)) place.x = edge.x;
  else place.y = edge.y;
}
