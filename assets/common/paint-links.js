// Painting the links, in screen pixels.

export const LIVE = 0;
export const PAYING = 1; // an end is buying now
export const FADING = 2; // spent in this round
export const SPENT = 3;

export function paintLinks(ctx, frame, look) {
  const { graph, theme, radius } = frame;
  // Links are fainter the more there are, and where only some people can be named.
  const strongest = frame.followsRounds ? 0.55 : 1;
  const crowding = Math.min(strongest, Math.max(0.22, Math.sqrt(250 / (graph.edges.length + 1))));
  // Hairlines take a far quicker path through the rasteriser.
  const thickness = graph.edges.length > 1000 && radius < 8 ? 0 : Math.max(1, radius / 9);
  const batches = new Map();
  graph.edges.forEach((edge, link) => {
    const chosen = link === look.link || edge.from === look.selected || edge.to === look.selected;
    const heft = graph.weighted ? Math.round(4 * Math.sqrt(edge.heft)) : 1.5;
    const state = look.links?.[link] ?? LIVE;
    const key = (chosen ? 1000 : 0) + (state === PAYING ? 5 : SPENT - state) * 10 + heft;
    if (!batches.has(key)) batches.set(key, { state, heft, chosen, edges: [] });
    batches.get(key).edges.push(edge);
  });
  for (const [, { state, heft, chosen, edges }] of [...batches].sort((a, b) => a[0] - b[0])) {
    const faded = state === SPENT ? 1 : state === FADING ? look.progress : 0;
    ctx.globalAlpha = (chosen ? 1 : crowding) * (1 - (frame.coins.length ? 0 : 0.62) * faded); // coins need their links
    ctx.strokeStyle =
      state === PAYING ? theme.buying : chosen && !faded ? theme.accent : theme.line;
    const width = thickness * (0.45 + 0.38 * heft) * (state === PAYING || chosen ? 1.5 : 1);
    ctx.lineWidth = faded === 1 ? Math.min(width || 0.5, 1.5) : width || (chosen ? 1.5 : 0.5);
    ctx.setLineDash(faded && graph.edges.length <= 400 ? [3, 5] : []);
    if (state === PAYING) paintCasing(ctx, frame, edges, width > 0);
    for (const edge of edges) stroke(ctx, frame, edge);
  }
  ctx.globalAlpha = 1;
  ctx.setLineDash([]);
}

// Yellow alone shows on black, but not on white. Among hairlines only the casing has room.
function paintCasing(ctx, frame, edges, hasRoom) {
  const { theme } = frame;
  ctx.globalAlpha = hasRoom ? 1 : 0.7;
  if (!hasRoom) ctx.strokeStyle = theme.buyingLine;
  if (!hasRoom || theme.buyingLine === theme.buying) return;
  ctx.lineWidth = Math.max(2, ctx.lineWidth);
  ctx.save();
  Object.assign(ctx, { strokeStyle: theme.buyingLine, lineWidth: ctx.lineWidth + 1.6 });
  for (const edge of edges) stroke(ctx, frame, edge);
  ctx.restore();
}

function stroke(ctx, { xs, ys, radius }, { from, to }) {
  ctx.beginPath();
  if (from === to) {
    // The links inside a group.
    ctx.arc(xs[from] - radius * 0.8, ys[from] - radius * 0.8, radius * 0.65, 0, 2 * Math.PI);
  } else {
    ctx.moveTo(xs[from], ys[from]);
    ctx.lineTo(xs[to], ys[to]);
  }
  ctx.stroke();
}
