// Painting consumers and their labels. Each state has a shape of its own as well as a colour.

import { brief } from "./amounts.js";
import { weightSize } from "./labels.js";
import { FADING } from "./paint-links.js";
import { LEADING, nameLines, ringRadius } from "./place-names.js";
import { font } from "./theme.js";

export const WAITING = 0;
export const BUYING = 1;
export const OWNER = 2;
export const TEMPTED = 3; // would buy at the price being tried

export const FREE = "free"; // in place of the price that an owner paid
export const LEAST_PIXELS = 11; // of any writing

const DOT = 4; // below this radius a consumer has no rim
const NOTICEABLE = 7; // the least radius of a buyer, while there are few
const MOST_ENLARGED = 60;
const MOST_OVER_NAMES = 5; // more buyers than this would blot the names out

function isGroup({ graph }, node) {
  return (graph.nodes[node].people ?? "1") !== "1";
}

function valueOf(frame, look, node) {
  if (look.free?.has(node) && look.states[node] === OWNER) return FREE;
  return brief(look.texts?.[node] ?? frame.graph.nodes[node].worth);
}

export function paintNode(ctx, frame, look, node, radius = frame.radius) {
  const { xs, ys, theme } = frame;
  const [x, y] = [xs[node], ys[node]];
  const state = look.states?.[node] ?? WAITING;
  const fell = look.was?.has(node);
  const free = look.free?.has(node);
  const tiny = radius < DOT;
  ctx.beginPath();
  if (state === BUYING) burst(ctx, x, y, Math.max(radius, 3) * (1 + look.swell));
  else if (state === OWNER)
    ctx.rect(x - radius * 0.88, y - radius * 0.88, radius * 1.76, radius * 1.76);
  else ctx.arc(x, y, radius, 0, 2 * Math.PI);
  const fills = [
    tiny ? (fell ? theme.fall : theme.line) : theme.paper,
    theme.buying,
    tiny ? theme.edge : theme.owner,
    theme.buying,
  ];
  ctx.fillStyle = free ? theme.paper : fills[state];
  ctx.fill();
  if (!tiny || free || state === BUYING || state === TEMPTED) {
    ctx.lineWidth = Math.max(0.8, radius / (state === OWNER && !free ? 24 : fell ? 7 : 11));
    ctx.strokeStyle = fell ? theme.fall : state === OWNER ? theme.line : theme.ink;
    ctx.setLineDash(!tiny && (free || state === TEMPTED) ? [radius / 3, radius / 4] : []);
    ctx.stroke();
    ctx.setLineDash([]);
  }
  if (isGroup(frame, node) && state !== BUYING && !tiny) {
    // A second rim marks a group.
    ctx.beginPath();
    ctx.arc(x, y, radius * 1.2, 0.05 * Math.PI, 0.95 * Math.PI);
    ctx.stroke();
  }
  const isWhole = Math.min(x, y, frame.width - x, frame.height - y) > 0.85 * radius;
  if (frame.valueInside(node) && isWhole) paintValue(ctx, frame, look, node);
}

function paintValue(ctx, frame, look, node) {
  const { xs, ys, radius, theme } = frame;
  const state = look.states?.[node] ?? WAITING;
  let text = valueOf(frame, look, node);
  // The word is narrower than four digits. Where even so it has no room, the dashed rim must do.
  const wordSize = Math.max(LEAST_PIXELS, 0.72 * radius);
  if (text === FREE && wordSize > 0.92 * radius) text = "0";
  const size = text === FREE ? wordSize : frame.valueSize(text.length);
  ctx.font = font(theme, size, state === OWNER ? 400 : 700);
  if (state === OWNER || look.free?.has(node)) ctx.fillStyle = theme.soft;
  else if (state === WAITING) ctx.fillStyle = look.was?.has(node) ? theme.fall : theme.ink;
  else ctx.fillStyle = theme.onBright;
  centred(ctx);
  ctx.fillText(text, xs[node], ys[node] + radius * 0.06);
}

function burst(ctx, x, y, radius) {
  for (let point = 0; point < 20; point++) {
    const reach = radius * (point % 2 ? 0.96 : 1.24);
    ctx.lineTo(
      x + reach * Math.sin((point * Math.PI) / 10),
      y - reach * Math.cos((point * Math.PI) / 10),
    );
  }
  ctx.closePath();
}

function centred(ctx) {
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
}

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
  const buyers = buyersToEnlarge(frame, look);
  const enlarge = () => buyers.forEach((node) => paintNode(ctx, frame, look, node, NOTICEABLE));
  if (buyers.length > MOST_OVER_NAMES) enlarge();
  for (const label of frame.names) if (!label.covers) paintName(ctx, frame, look, label);
  for (const { pointer } of frame.names) if (pointer) paintPointer(ctx, theme, pointer);
  if (frame.radius >= 6) look.was?.forEach((was, node) => paintFall(ctx, frame, look, node, was));
  for (const label of frame.names.filter(({ covers }) => covers)) {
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

// Under a name that covers other people. It overlaps the one whom it names, or gives their dot a heavy rim.
function paintPlate(ctx, { xs, ys, radius, theme }, look, { node, withValue, x, y, w, h }) {
  ctx.beginPath();
  ctx.roundRect(x - w / 2, y - h / 2, w, h, 3);
  Object.assign(ctx, { fillStyle: theme.paper, strokeStyle: theme.ink, lineWidth: 1 });
  ctx.fill();
  ctx.stroke();
  if (!withValue) return;
  ctx.beginPath();
  const corner = look.states?.[node] === OWNER ? 0 : radius;
  ctx.roundRect(xs[node] - radius, ys[node] - radius, 2 * radius, 2 * radius, corner);
  ctx.lineWidth = 2.5;
  ctx.stroke();
}

// From a person to a name that stands further off. Its dot tells it from a link.
function paintPointer(ctx, theme, [start, end]) {
  Object.assign(ctx, { strokeStyle: theme.accent, fillStyle: theme.accent, lineWidth: 1.5 });
  ctx.beginPath();
  ctx.moveTo(start.x, start.y);
  ctx.lineTo(end.x, end.y);
  ctx.stroke();
  ctx.beginPath();
  ctx.arc(end.x, end.y, 1.8, 0, 2 * Math.PI);
  ctx.fill();
}

function paintName(ctx, frame, look, { node, lines, withValue, covers, isQuiet, x, y }) {
  const { theme, nameSize } = frame;
  const shown = withValue ? [...lines, valueOf(frame, look, node)] : lines;
  ctx.lineWidth = frame.radius < NOTICEABLE ? 7 : 4;
  ctx.strokeStyle = theme.paper;
  ctx.fillStyle = isQuiet || look.states?.[node] === OWNER ? theme.soft : theme.ink;
  shown.forEach((line, place) => {
    const down = y + (place - (shown.length - 1) / 2) * nameSize * LEADING;
    const isName = place < lines.length - (isGroup(frame, node) ? 1 : 0);
    const size = isQuiet ? Math.max(LEAST_PIXELS, 0.88 * nameSize) : nameSize;
    ctx.font = font(theme, size, isName && !isQuiet ? 600 : 400);
    if (!covers) ctx.strokeText(line, x, down);
    ctx.fillText(line, x, down);
  });
}

// A falling arrowhead, with the old value struck out where there is room.
function paintFall(ctx, frame, look, node, was) {
  const { xs, ys, radius, theme } = frame;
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
  ctx.arc(xs[node], ys[node], ringRadius(frame), 0, 2 * Math.PI);
  ctx.lineWidth = 3;
  ctx.strokeStyle = theme.accent;
  ctx.stroke();
  if (frame.names.some((label) => label.node === node)) return;
  const lines = nameLines(frame.graph.nodes[node]);
  const y = ys[node] - radius * 1.3 - frame.nameSize * 1.6;
  paintName(ctx, frame, look, { node, lines, withValue: !frame.valueInside(node), x: xs[node], y });
}
