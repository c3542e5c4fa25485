// @ts-check
// Where a tag goes, so that it cannot be taken for another person's or link's.

/** @typedef {{ x: number, y: number, w: number, h: number }} Box  by its centre */

export const DOT_RADIUS = 6; // a crowd of smaller circles leaves no gaps, so tags may cover them

/** @param {Box} a @param {Box} b */
export const overlap = (a, b) =>
  Math.abs(a.x - b.x) * 2 < a.w + b.w && Math.abs(a.y - b.y) * 2 < a.h + b.h;

/**
 * A person's tag sits on the top or bottom of their circle, and a link's near its middle. None
 * covers a name. Earlier tags come first; one that has no room is left out.
 * @template {Box & { node: number | null, dx?: number, dy?: number }} Tag  `dx` and `dy` run along a link
 * @param {{ xs: number[], ys: number[], radius: number, width: number, height: number, names: (Box & { node: number })[] }} frame
 * @param {Tag[]} tags each at the centre of its person or link
 */
export function placeTags({ xs, ys, radius, width, height, names }, tags) {
  const circles = xs.map((x, node) => ({ x, y: ys[node], w: 1.4 * radius, h: 1.4 * radius }));
  const people = radius > DOT_RADIUS ? circles : [];
  /** @type {Tag[]} */
  const placed = [];
  for (const tag of tags) {
    if (tag.x < 0 || tag.x > width) continue;
    const x = Math.max(tag.w / 2, Math.min(width - tag.w / 2, tag.x));
    const [reach, { dx = 0, dy = 0 }] = [0.75 * radius + tag.h / 2, tag];
    const shifts =
      tag.node === null
        ? [0, -0.15, 0.15].map((along) => [along * dx, along * dy])
        : [-reach, reach].map((down) => [0, down]);
    const spot = shifts
      .map(([across, down]) => ({ ...tag, x: x + across, y: tag.y + down }))
      .filter(({ y, h }) => y >= h / 2 && y <= height - h / 2)
      .find((each) => ![...placed, ...people, ...names].some((other) => overlap(each, other)));
    if (spot) placed.push(spot);
  }
  return placed;
}
