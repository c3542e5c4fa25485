// Painting the labelled boxes round the gadgets of a reduction. All in screen pixels.

import { Room } from "./room.js";
import { font } from "./theme.js";

export function paintBoxes(ctx, frame, boxes) {
  ctx.lineWidth = 1;
  ctx.strokeStyle = frame.theme.line;
  ctx.fillStyle = frame.theme.owner;
  for (const { members } of boxes) {
    ctx.beginPath();
    ctx.roundRect(...outline(frame, members), 6);
    ctx.globalAlpha = 0.3;
    ctx.fill();
    ctx.globalAlpha = 1;
    ctx.stroke();
  }
}

/** Where each box's title goes, so that other labels can keep clear. Some may find no room. */
export function placeTitles(frame, ctx, boxes) {
  const { nameSize, radius, width, height } = frame;
  if (radius < 3) return [];
  ctx.font = titleFont(frame);
  const room = new Room(width, height);
  // Clauses have the longest titles, and say most.
  const longestFirst = [...boxes].sort((a, b) => b.label.length - a.label.length);
  return longestFirst.flatMap(({ label, members }) => {
    const [left, top, across, down] = outline(frame, members);
    const [w, h] = [ctx.measureText(label).width + 2, 1.15 * nameSize];
    const x = left + Math.min(across, w + 2) / 2;
    const box = [top - h / 2, top + down + h / 2]
      .map((y) => ({ label, x, y, w, h }))
      .find((each) => room.fits(each));
    return box ? [room.take(box)] : [];
  });
}

export function paintTitles(ctx, frame) {
  const { theme, titles } = frame;
  ctx.font = titleFont(frame);
  ctx.fillStyle = theme.soft;
  for (const { label, x, y, w } of titles) overLinks(ctx, theme, label, x - w / 2, y);
}

function titleFont({ theme, nameSize }) {
  return font(theme, nameSize, 600);
}

function outline({ xs, ys, radius, camera }, members) {
  const margin = Math.max(radius + 4, 42 * camera.scale);
  const axes = [xs, ys].map((axis) => members.map((member) => axis[member]));
  const [left, top] = axes.map((axis) => Math.min(...axis) - margin);
  const [right, bottom] = axes.map((axis) => Math.max(...axis) + margin);
  return [left, top, right - left, bottom - top];
}

function overLinks(ctx, theme, text, ...place) {
  ctx.save();
  Object.assign(ctx, { textAlign: "left", textBaseline: "middle", lineJoin: "round" });
  Object.assign(ctx, { lineWidth: 4, strokeStyle: theme.paper });
  ctx.strokeText(text, ...place);
  ctx.fillText(text, ...place);
  ctx.restore();
}
