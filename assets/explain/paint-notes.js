// @ts-check
// A label beside each of some people, whose rim takes its colour. If any has no room, all are short,
// and those that still have none are left out. Whoever is selected has theirs in full.

/** @import { NoteView } from "../types/explain.js" */

import { distance, Room } from "../common/room.js";
import { font, LEAST_PIXELS } from "../common/theme.js";
import { DOT_RADIUS, overlap } from "./place-tags.js";

const AMONG_DOTS = 6; // labels; more would hide the crowd
const LINE = 1.1;
const WAYS = [0, -1, 1];
const SIDES = WAYS.flatMap((across) => WAYS.map((down) => [across, down]))
  .slice(1)
  .sort(([a, b], [c, d]) => Math.abs(a * b) - Math.abs(c * d));
const STALKS = [4, 14]; // pixels

/**
 * @param {CanvasRenderingContext2D} ctx @param {any} frame @param {NoteView[]} notes
 * @param {boolean[]} owners @returns {boolean} whether the labels are short
 */
export function paintNotes(ctx, frame, notes, owners) {
  const { xs, ys, width, height, theme, selected, radiusOf } = frame;
  const seen = notes.filter(
    ({ node }) => xs[node] > 0 && xs[node] < width && ys[node] > 0 && ys[node] < height,
  );
  /** @param {NoteView[]} some @param {number} size */
  const sized = (some, size, isShort = false) => {
    ctx.font = font(theme, size, 600);
    return some.map((note) => {
      const lines = isShort ? [note.short] : note.lines;
      const w = Math.max(...lines.map((line) => ctx.measureText(line).width)) + 7;
      return { ...note, lines, size, w, h: lines.length * size * LINE + 4 };
    });
  };
  const usual = Math.max(LEAST_PIXELS, frame.nameSize * 0.85);
  const labelled = frame.radius > DOT_RADIUS ? seen : seen.slice(0, AMONG_DOTS);
  const whole = [usual, Math.max(LEAST_PIXELS, 0.75 * usual), LEAST_PIXELS * theme.zoom]
    .map((size) => placeNotes(frame, sized(labelled, size)))
    .find((each) => each.length === seen.length);
  let placed = whole ?? placeNotes(frame, sized(labelled, usual, true));
  // The selected person's label, or else the first, takes any room that it needs.
  const chosen = seen.find(({ node }) => node === selected);
  const needed = chosen ?? (placed[0]?.node !== seen[0]?.node && seen[0]);
  if (needed && !whole) {
    const own = placeNotes({ ...frame, names: [], radius: 0 }, sized([needed], usual, !chosen));
    const rest = placed.filter(({ node }) => node !== needed.node);
    placed = [...rest.filter((each) => !own.some((box) => overlap(each, box))), ...own];
  }

  ctx.lineWidth = 1.5;
  for (const { node, isLoss } of seen) {
    const half = radiusOf(node) * (owners[node] ? 0.88 : 1);
    ctx.strokeStyle = isLoss ? theme.fall : theme.accent;
    ctx.beginPath();
    ctx.roundRect(xs[node] - half, ys[node] - half, 2 * half, 2 * half, owners[node] ? 0 : half);
    ctx.stroke();
  }
  for (const { node, lines, size, isLoss, x, y, w, h } of placed) {
    const colour = isLoss ? theme.fall : theme.accent;
    Object.assign(ctx, {
      fillStyle: theme.paper,
      strokeStyle: colour,
      font: font(theme, size, 600),
    });
    // A stalk says whose it is.
    const rim = (0.95 * radiusOf(node)) / Math.hypot(x - xs[node], y - ys[node]);
    ctx.beginPath();
    ctx.moveTo(xs[node] + rim * (x - xs[node]), ys[node] + rim * (y - ys[node]));
    ctx.lineTo(x, y);
    ctx.stroke();
    ctx.beginPath();
    ctx.roundRect(x - w / 2, y - h / 2, w, h, 4);
    ctx.fill();
    ctx.stroke();
    ctx.fillStyle = colour;
    const top = y + 1 - ((lines.length - 1) * size * LINE) / 2;
    lines.forEach((line, row) => ctx.fillText(line, x, top + row * size * LINE));
  }
  return !whole;
}

/**
 * Each goes next to its person, over no name, label or circle. Earlier ones come first.
 * @template {{ node: number, w: number, h: number }} Note
 * @param {any} frame @param {Note[]} notes
 */
function placeNotes({ xs, ys, radius, radiusOf, width, height, names }, notes) {
  const room = new Room(width, height);
  for (const { x, y, w, h } of names) room.take({ x, y, w, h });
  for (let node = 0; radius > DOT_RADIUS && node < xs.length; node++)
    room.take({ node, x: xs[node], y: ys[node], w: 2.1 * radiusOf(node), h: 2.1 * radiusOf(node) });
  return notes.flatMap((note) => {
    const { node, w, h } = note;
    const own = { x: xs[node], y: ys[node] };
    const spot = STALKS.flatMap((stalk) =>
      SIDES.map(([across, down]) => {
        const gap = (1.05 * radiusOf(node) + stalk) * (across && down ? 0.8 : 1);
        const x = Math.max(w / 2 + 1, Math.min(width - w / 2 - 1, own.x + across * (gap + w / 2)));
        return { x, y: own.y + down * (gap + h / 2), w, h };
      }),
    ).find((box) => distance(box, own) > radiusOf(node) && room.fits(box));
    return spot ? [{ ...note, ...room.take(spot) }] : [];
  });
}
