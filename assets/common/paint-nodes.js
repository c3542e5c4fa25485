// Painting consumers. Each state has a shape of its own as well as a colour.

import { brief } from "./amounts.js";
import { font, LEAST_PIXELS } from "./theme.js";

export const WAITING = 0;
export const BUYING = 1;
export const OWNER = 2;
export const TEMPTED = 3; // would buy at the price being tried

export const FREE = "free"; // in place of the price that an owner paid

export function isGroup({ graph }, node) {
  return (graph.nodes[node].people ?? "1") !== "1";
}

export function valueOf(frame, look, node) {
  if (look.free?.has(node) && look.states[node] === OWNER) return FREE;
  return brief(look.texts?.[node] ?? frame.graph.nodes[node].worth);
}

export function paintNode(ctx, frame, look, node, radius = frame.radiusOf(node)) {
  const { xs, ys, theme } = frame;
  const [x, y] = [xs[node], ys[node]];
  const state = look.states?.[node] ?? WAITING;
  const fell = look.was?.has(node);
  const free = look.free?.has(node);
  const isDot = !frame.valueInside(node);
  ctx.beginPath();
  if (state === BUYING) burst(ctx, x, y, Math.max(radius, 3) * (1 + look.swell));
  else if (state === OWNER)
    ctx.rect(x - radius * 0.88, y - radius * 0.88, radius * 1.76, radius * 1.76);
  else ctx.arc(x, y, radius, 0, 2 * Math.PI);
  const fills = [
    isDot ? (fell ? theme.fall : theme.line) : theme.paper,
    theme.buying,
    isDot ? theme.edge : theme.owner,
    theme.buying,
  ];
  ctx.fillStyle = free ? theme.paper : fills[state];
  ctx.fill();
  if (!isDot || free || state === BUYING || state === TEMPTED) {
    ctx.lineWidth = Math.max(0.8, radius / (state === OWNER && !free ? 24 : fell ? 7 : 11));
    ctx.strokeStyle = fell ? theme.fall : state === OWNER ? theme.line : theme.ink;
    ctx.setLineDash(!isDot && (free || state === TEMPTED) ? [radius / 3, radius / 4] : []);
    ctx.stroke();
    ctx.setLineDash([]);
  }
  if (isGroup(frame, node) && state !== BUYING && radius >= 4) {
    // A second rim marks a group.
    ctx.beginPath();
    if (isDot) Object.assign(ctx, { strokeStyle: theme.line, lineWidth: 1 });
    ctx.arc(x, y, Math.max(radius * 1.2, radius + 2), 0.05 * Math.PI, 0.95 * Math.PI);
    ctx.stroke();
  }
  const isWhole = Math.min(x, y, frame.width - x, frame.height - y) > 0.85 * radius;
  if (frame.valueInside(node) && isWhole) paintValue(ctx, frame, look, node);
}

/** A wide band behind each of these people. */
export function paintRings(ctx, { xs, ys, radiusOf, theme }, nodes) {
  for (const node of nodes) {
    ctx.beginPath();
    ctx.arc(xs[node], ys[node], 1.3 * radiusOf(node) + 1, 0, 2 * Math.PI);
    Object.assign(ctx, { fillStyle: theme.accent, strokeStyle: theme.accent, lineWidth: 2 });
    ctx.globalAlpha = 0.3;
    ctx.fill();
    ctx.globalAlpha = 1;
    ctx.stroke();
  }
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

export function centred(ctx) {
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
}
