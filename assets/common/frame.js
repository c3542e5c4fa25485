// Where everything falls on the screen, for one graph seen through one camera.

import { brief } from "./amounts.js";
import { placeLabels } from "./labels.js";
import { placeTitles } from "./paint-gadgets.js";
import { BUYING, TEMPTED, WAITING } from "./paint-nodes.js";
import { placeCoins } from "./place-coins.js";
import { LEAST_PIXELS } from "./theme.js";

export const RADIUS_PER_GAP = 0.36;
export const DOT_RADIUS = 4.5;
const USUAL_GAP = 70; // between neighbours in a large layout
const KEENEST = 5; // are named while nobody is buying
const MEASURED_UP_TO = 200;

/** How close together the consumers stand, ignoring a few who were dropped on each other. */
export function gapOf(nodes) {
  if (nodes.length > MEASURED_UP_TO) return USUAL_GAP;
  const nearest = nodes.map((a) =>
    Math.min(...nodes.map((b) => (a === b ? Infinity : Math.hypot(a.x - b.x, a.y - b.y)))),
  );
  nearest.sort((a, b) => a - b);
  const gap = Math.max(45, Math.min(110, nearest[Math.floor(nodes.length / 20)] ?? 100));
  return nodes.length > 20 ? 0.88 * gap : gap; // a crowd needs the room for its names
}

export function radiusAt(gap, scale, theme) {
  return Math.max(1.5, Math.min(gap * scale * RADIUS_PER_GAP, 27 * theme.zoom));
}

/** Those who buy or would, and then those whose values fell most; or else the keenest who are waiting. */
export function whoMatters({ nodes }, { states, heights, was, wasHeight }) {
  const heightOf = (node) => heights?.[node] ?? nodes[node].height;
  const keenestFirst = [...nodes.keys()].sort((a, b) => heightOf(b) - heightOf(a));
  const inState = (...wanted) =>
    keenestFirst.filter((node) => wanted.includes(states?.[node] ?? WAITING));
  const loss = (node) => (wasHeight ? wasHeight.get(node) - heightOf(node) : 0);
  const fallen = keenestFirst.filter((node) => was?.has(node)).sort((a, b) => loss(b) - loss(a));
  const moved = [...inState(BUYING, TEMPTED), ...fallen];
  return moved.length ? moved : inState(WAITING).slice(0, KEENEST);
}

/** For each consumer, the most characters that their value will ever need. */
function lengthsOf({ graph, longest }) {
  return graph.nodes.map((node, index) => longest?.[index] ?? brief(node.worth).length);
}

// A long amount holds a narrow comma, point or slash.
function sizePerRadius(length) {
  return Math.min(1.2, (length < 5 ? 3.1 : 3.55) / length);
}

/** The least radius at which every value can be read inside its circle. */
export function readableRadius(view) {
  return 0.2 + LEAST_PIXELS / sizePerRadius(Math.max(...lengthsOf(view)));
}

/** `knownSpots` are those of an earlier frame in which everyone stood where they do now. */
export function frameOf(view, camera, ctx, covered, knownSpots = new Map()) {
  const { graph, width, height, theme, boxes } = view;
  const { places, gap } = view.layout;
  const { selected } = view.look;
  const radius = radiusAt(gap, camera.scale, theme);
  const xs = places.map((node) => (node.x - camera.x) * camera.scale + width / 2);
  const ys = places.map((node) => (node.y - camera.y) * camera.scale + height / 2);
  const lengths = lengthsOf(view);
  const valueSize = (length) => radius * sizePerRadius(length);
  const valueInside = (index) => valueSize(lengths[index]) >= LEAST_PIXELS;
  const dot = Math.min(radius, Math.max(DOT_RADIUS, radius / 2));
  const frame = {
    graph,
    camera,
    width,
    height,
    theme,
    radius,
    xs,
    ys,
    lengths,
    selected,
    ringed: view.ringed ?? [], // for as long as the picture lasts; a passing ring moves no name
    knownSpots,
    // Among a tree's gadgets there is no room for names and sizes both, and the boxes are named.
    sizesOnly: graph.grouped && boxes.length > 0 && radius < 24 * theme.zoom,
    valueSize,
    valueInside,
    // An empty circle would look like someone who has no value, so they are a dot.
    radiusOf: (index) => (valueInside(index) ? radius : dot),
    nameSize: Math.max(13 * theme.zoom, Math.min(radius * 0.75, 20 * theme.zoom)),
  };
  const titles = placeTitles(frame, ctx, boxes);
  const first = () => whoMatters(graph, view.look);
  frame.coins = view.coins ? placeCoins(frame, ctx, view.coins) : [];
  const labels = placeLabels(frame, ctx, [...covered, ...titles, ...frame.coins], first);
  return { ...frame, titles, ...labels };
}

export function nodeAt(frame, { x, y }, slack = 8) {
  let best = null;
  let least = frame.radius + slack;
  frame.xs.forEach((nodeX, index) => {
    const distance = Math.hypot(nodeX - x, frame.ys[index] - y);
    if (distance < least) [best, least] = [index, distance];
  });
  return best;
}

export function linkAt({ graph, xs, ys }, { x, y }) {
  let best = null;
  let least = 9;
  graph.edges.forEach(({ from, to }, index) => {
    const [dx, dy] = [xs[to] - xs[from], ys[to] - ys[from]];
    const along = ((x - xs[from]) * dx + (y - ys[from]) * dy) / (dx * dx + dy * dy);
    const distance = Math.hypot(xs[from] + along * dx - x, ys[from] + along * dy - y);
    if (along > 0 && along < 1 && distance < least) [best, least] = [index, distance];
  });
  return best;
}
