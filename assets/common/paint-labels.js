// Painting what goes over and round the consumers: weights, names, falls and the selection.

import { brief } from "./amounts.js";
import { weightSize } from "./labels.js";
import { nameLines } from "./name-forms.js";
import { paintCoins } from "./paint-coins.js";
import { FADING } from "./paint-links.js";
import { BUYING, centred, isGroup, OWNER, paintNode, valueOf } from "./paint-nodes.js";
import { LEADING, nameSize, ringRadius } from "./place-names.js";
import { font } from "./theme.js";

const NOTICEABLE = 7; // the least radius of a buyer, while there are few
const MOST_ENLARGED = 60;
const MOST_OVER_NAMES = 5; // more buyers than this would blot the names out

export function paintLabels(ctx, frame, look) {
  const { theme, graph } = frame;
  centred(ctx);
  ctx.lineJoin = "round";
  ctx.font = font(theme, weightSize(frame));
  for (const { link, x, y, w, h } of frame.weights) {
    ctx.fillStyle = theme.paper;
    ctx.fillRect(x - w / 2, y - h / 2, w, h);
    ctx.fillStyle = look.links?.[link] >= FADING ? theme.line : theme.ink;
    ctx.fillText(brief(graph.edges[link].weight), x, y + 1);
  }
  paintCoins(ctx, frame, look);
  const buyers = buyersToEnlarge(frame, look);
  const enlarge = () => buyers.forEach((node) => paintNode(ctx, frame, look, node, NOTICEABLE));
  if (buyers.length > MOST_OVER_NAMES) enlarge();
  for (const label of frame.names) if (!label.onPlate) paintName(ctx, frame, look, label);
  // With coins, the one that is struck out shows the fall.
  if (frame.radius >= 6 && !frame.coins.length)
    look.was?.forEach((was, node) => paintFall(ctx, frame, look, node, was));
  for (const label of frame.names.filter(({ onPlate }) => onPlate)) {
    paintPlate(ctx, frame, look, label);
    paintName(ctx, frame, look, label);
  }
  if (buyers.length <= MOST_OVER_NAMES) enlarge();
  if (look.selected != null) paintSelection(ctx, frame, look, look.selected);
}

// In a crowd they would be lost among the other dots, or under a name.
function buyersToEnlarge(frame, look) {
  if (frame.radius >= NOTICEABLE) return [];
  const buyers = look.states?.flatMap((state, node) => (state === BUYING ? [node] : [])) ?? [];
  return buyers.length > MOST_ENLARGED ? [] : buyers;
}

// It overlaps the one whom it names. Where it may hide others, that one gets a heavy rim.
function paintPlate(ctx, frame, look, { node, withValue, hides, x, y, w, h }) {
  const { theme } = frame;
  if (hides) paintRim(ctx, frame, look, node);
  ctx.beginPath();
  ctx.roundRect(x - w / 2, y - h / 2, w, h, 3);
  Object.assign(ctx, { fillStyle: theme.paper, strokeStyle: theme.ink, lineWidth: 1 });
  ctx.fill();
  ctx.stroke();
  if (!withValue) return;
  paintNode(ctx, frame, look, node);
  paintRim(ctx, frame, look, node);
}

function paintRim(ctx, { xs, ys, radiusOf, theme }, look, node) {
  const radius = Math.max(3.5, radiusOf(node));
  const corner = look.states?.[node] === OWNER ? 0 : radius;
  ctx.beginPath();
  ctx.roundRect(xs[node] - radius, ys[node] - radius, 2 * radius, 2 * radius, corner);
  Object.assign(ctx, { strokeStyle: theme.ink, lineWidth: 2.2 }).stroke();
}

function paintName(ctx, frame, look, { node, lines, withValue, onPlate, isQuiet, x, y }) {
  const { theme } = frame;
  const size = nameSize(frame, isQuiet);
  const shown = withValue ? [...lines, valueOf(frame, look, node)] : lines;
  ctx.lineWidth = frame.radius < NOTICEABLE ? 7 : 4;
  ctx.strokeStyle = theme.paper;
  ctx.fillStyle = isQuiet || look.states?.[node] === OWNER ? theme.soft : theme.ink;
  shown.forEach((line, place) => {
    const down = y + (place - (shown.length - 1) / 2) * size * LEADING;
    const isName = place < lines.length - (isGroup(frame, node) ? 1 : 0);
    ctx.font = font(theme, size, isName && !isQuiet ? 600 : 400);
    if (!onPlate) ctx.strokeText(line, x, down);
    ctx.fillText(line, x, down);
  });
}

// A falling arrowhead, with the old value struck out where there is room.
function paintFall(ctx, frame, look, node, was) {
  const { xs, ys, theme } = frame;
  const radius = frame.radiusOf(node);
  const size = Math.max(4, radius * 0.3);
  const [x, y] = [xs[node] + radius * 0.95, ys[node] - radius * (0.95 + 0.6 * (1 - look.progress))];
  ctx.beginPath();
  ctx.moveTo(x - size, y - size);
  ctx.lineTo(x + size, y - size);
  ctx.lineTo(x, y + size);
  ctx.closePath();
  ctx.lineWidth = 3;
  ctx.strokeStyle = theme.paper;
  ctx.fillStyle = theme.fall;
  ctx.stroke();
  ctx.fill();
  if (!frame.roomy || radius < 17 || was.length > 3) return;
  ctx.font = font(theme, radius * 0.66, 600);
  const { width } = ctx.measureText(was);
  const middle = x + size + 3 + width / 2;
  const rest = ys[node] - 0.95 * radius;
  const isUnder = (label) =>
    2 * Math.abs(label.x - middle) < label.w + width - 4 &&
    2 * Math.abs(label.y - rest) < label.h + 0.4 * radius;
  const isCutOff =
    middle < width ||
    middle > frame.width - width / 2 ||
    y < 0.4 * radius ||
    rest > frame.height - radius;
  if (isCutOff || [...frame.names, ...frame.weights].some(isUnder)) return;
  ctx.strokeText(was, middle, y);
  ctx.fillText(was, middle, y);
  ctx.fillRect(middle - width / 2 - 1, y - 1, width + 2, 1.3);
}

function paintSelection(ctx, frame, look, node) {
  const { xs, ys, radius, theme } = frame;
  ctx.beginPath();
  ctx.arc(xs[node], ys[node], ringRadius(frame, node), 0, 2 * Math.PI);
  ctx.lineWidth = 3;
  ctx.strokeStyle = theme.accent;
  ctx.stroke();
  if (frame.names.some((label) => label.node === node)) return;
  const lines = nameLines(frame.graph.nodes[node], frame.graph.story);
  const y = ys[node] - radius * 1.3 - frame.nameSize * 1.6;
  paintName(ctx, frame, look, { node, lines, withValue: !frame.valueInside(node), x: xs[node], y });
}
