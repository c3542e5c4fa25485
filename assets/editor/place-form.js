// @ts-check
// Where the inspector's form stands on the canvas.

/** @typedef {{ x: number, y: number, w: number, h: number }} Box  x and y are its centre */
/**
 * @typedef {object} Frame
 * @property {number[]} xs @property {number[]} ys @property {number} radius
 * @property {number} width @property {number} height
 * @property {(Box & { node: number })[]} names
 */

const GAP = 6;
const CHOSEN_WEIGHT = 100; // hiding the chosen person is worse than hiding many others

/** @param {Box} a @param {Box} b */
const overlaps = (a, b) =>
  2 * Math.abs(a.x - b.x) < a.w + b.w && 2 * Math.abs(a.y - b.y) < a.h + b.h;

/**
 * The top left corner for a form of this size: beside its subject, where it hides least.
 * @param {Frame} frame @param {number[]} ends  a link's two people, or one person twice
 * @param {number} w @param {number} h
 */
export function placeForm({ xs, ys, radius, width, height, names }, ends, w, h) {
  const size = 2.6 * radius; // with the ring that marks a choice
  const circles = Array.from(xs, (x, node) => ({ node, x, y: ys[node], w: size, h: size }));
  const things = [...circles, ...names];
  const [x, y] = [xs, ys].map((axis) => (axis[ends[0]] + axis[ends[1]]) / 2);
  const subject = { x, y, w: size, h: size };
  const own = [subject, ...things.filter(({ node }) => ends.every((end) => end === node))];
  const spots = [
    [x, Math.max(...own.map((box) => box.y + box.h / 2)) + GAP + h / 2],
    [x, Math.min(...own.map((box) => box.y - box.h / 2)) - GAP - h / 2],
    [Math.max(...own.map((box) => box.x + box.w / 2)) + GAP + w / 2, y],
    [Math.min(...own.map((box) => box.x - box.w / 2)) - GAP - w / 2, y],
  ].map(([across, down]) => ({
    x: Math.max(w / 2 + 2, Math.min(width - w / 2 - 2, across)),
    y: Math.max(h / 2 + 2, Math.min(height - h / 2 - 2, down)),
    w,
    h,
  }));
  const hidden = spots.map((spot) => {
    const count = (/** @type {Box[]} */ boxes) => boxes.filter((box) => overlaps(spot, box)).length;
    return CHOSEN_WEIGHT * count(own) + count(things);
  });
  const best = spots[hidden.indexOf(Math.min(...hidden))];
  return { left: best.x - w / 2, top: best.y - h / 2 };
}
