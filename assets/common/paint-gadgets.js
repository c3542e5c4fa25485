// Painting the labelled boxes round the gadgets of a reduction. All in screen pixels.

import { brief } from "./amounts.js";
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

/** Where each box's title goes, so that other labels can keep clear of it. */
export function placeTitles(frame, ctx, boxes) {
  const { theme, radius } = frame;
  if (radius < 3) return [];
  ctx.font = titleFont(theme);
  return boxes.map(({ label, members }) => {
    const [left, top, width] = outline(frame, members);
    const [w, h] = [Math.min(width, ctx.measureText(label).width), 14 * theme.zoom];
    return { label, x: left + 2 + w / 2, y: top - h / 2, w, h };
  });
}

export function paintTitles(ctx, { theme, titles }) {
  ctx.font = titleFont(theme);
  ctx.fillStyle = theme.soft;
  for (const { label, x, y, w } of titles) overLinks(ctx, theme, label, x - w / 2, y, w);
}

function titleFont(theme) {
  return font(theme, 12 * theme.zoom, 600);
}

// Among gadgets there is no room for names and sizes both, and the boxes are named already.
export function paintSizes(ctx, { graph, xs, ys, radius, theme }, boxes) {
  if (radius < 5) return;
  ctx.font = font(theme, Math.max(9, Math.min(1.15 * radius, 14 * theme.zoom)));
  ctx.fillStyle = theme.ink;
  const away = Math.max(radius + 6, 1.55 * radius);
  for (const node of boxes.flatMap((box) => box.members)) {
    const { people } = graph.nodes[node];
    if (people !== "1") overLinks(ctx, theme, `×${brief(people)}`, xs[node] + away, ys[node]);
  }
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
