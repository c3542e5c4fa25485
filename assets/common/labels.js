// Finding room for names and weights. What has no room is left out until the viewer zooms in.

import { brief, called } from "./amounts.js";
import { font } from "./theme.js";

const CELL = 40;
const LONGEST_NAME = 24;
const MOST_TRIED = 300;
const MOST_WEIGHTS = 40; // links on screen; past that only the selected consumer's are written
const CROWDED = 40; // people on screen; past that the keenest few are named at any cost
const HUBS = 6;
const SIDES = [
  [0, 1],
  [0, -1],
  [-1, 0],
  [1, 0],
  [-1, 1],
  [1, 1],
  [-1, -1],
  [1, -1],
];

export class Room {
  constructor(width, height) {
    Object.assign(this, { width, height, cells: new Map() });
  }

  *keys({ x, y, w, h }) {
    for (let i = Math.floor((x - w / 2) / CELL); i * CELL <= x + w / 2; i++) {
      for (let j = Math.floor((y - h / 2) / CELL); j * CELL <= y + h / 2; j++) yield i * 4096 + j;
    }
  }

  take(box) {
    for (const key of this.keys(box)) {
      if (!this.cells.has(key)) this.cells.set(key, []);
      this.cells.get(key).push(box);
    }
    return box;
  }

  fits(box, ignored = () => false) {
    const { x, y, w, h } = box;
    if (x < w / 2 || y < h / 2 || x + w / 2 > this.width || y + h / 2 > this.height) return false;
    const hits = (other) =>
      Math.abs(other.x - x) * 2 < other.w + w && Math.abs(other.y - y) * 2 < other.h + h;
    for (const key of this.keys(box)) {
      if (this.cells.get(key)?.some((other) => hits(other) && !ignored(other))) return false;
    }
    return true;
  }
}

/** `covered` lists boxes that something else hides. */
export function placeLabels(frame, ctx, covered) {
  const { graph, xs, ys, radius, width, height } = frame;
  const room = new Room(width, height);
  covered.forEach((box) => room.take(box));
  const onScreen = (index) =>
    xs[index] > 0 && xs[index] < width && ys[index] > 0 && ys[index] < height;
  const visible = [...xs.keys()].filter(onScreen);
  // In a crowd of mere dots, a few names on top say more than none.
  const crowd = radius < 5;
  if (!crowd) {
    for (const node of visible)
      room.take({ node, x: xs[node], y: ys[node], w: 2 * radius, h: 2 * radius });
  }
  visible.sort((a, b) => graph.nodes[b].height - graph.nodes[a].height);
  const hubs = visible.length > CROWDED ? HUBS : 0;
  const names = frame.sizesOnly
    ? placeSizes(frame, ctx, room, crowd ? [] : visible.slice(0, MOST_TRIED))
    : placeNames(frame, ctx, room, visible.slice(0, crowd ? 16 : MOST_TRIED), hubs);
  const links = [...graph.edges.keys()].filter(
    (link) => onScreen(graph.edges[link].from) || onScreen(graph.edges[link].to),
  );
  const own = links.filter((link) =>
    [graph.edges[link].from, graph.edges[link].to].includes(frame.selected),
  );
  const weighed = links.length <= MOST_WEIGHTS ? links : own.slice(0, MOST_WEIGHTS);
  return {
    names,
    roomy: visible.length <= 20,
    weights: placeWeights(frame, ctx, room, graph.weighted ? weighed : []),
  };
}

export function nameLines(node) {
  const letters = [...called(node)];
  const name =
    letters.length > LONGEST_NAME
      ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…`
      : called(node);
  return node.people && node.people !== "1" ? [name, `${brief(node.people)} people`] : [name];
}

function placeSizes({ graph, xs, ys, radius, theme, nameSize }, ctx, room, nodes) {
  ctx.font = font(theme, nameSize, 600);
  const groups = nodes.filter((node) => graph.nodes[node].people !== "1");
  return groups.flatMap((node) => {
    const lines = [`×${brief(graph.nodes[node].people)}`];
    const [w, h] = [ctx.measureText(lines[0]).width + 2, nameSize];
    const box = { x: xs[node] + 1.25 * radius + 4 + w / 2, y: ys[node], w, h };
    return room.fits(box) ? [{ ...room.take(box), node, lines, withValue: false }] : [];
  });
}

/** The first `hubs` of the nodes may cover other people's circles. */
function placeNames(frame, ctx, room, nodes, hubs) {
  const { graph, xs, ys, radius, nameSize } = frame;
  const bearings = new Map(nodes.map((node) => [node, []]));
  for (const { from, to } of graph.edges) {
    bearings.get(from)?.push(Math.atan2(ys[to] - ys[from], xs[to] - xs[from]));
    bearings.get(to)?.push(Math.atan2(ys[from] - ys[to], xs[from] - xs[to]));
  }
  ctx.font = font(frame.theme, nameSize, 600);
  const [placed, keenest] = [[], nodes.slice(0, hubs)];
  for (const node of nodes) {
    const lines = nameLines(graph.nodes[node]);
    const withValue = !frame.valueInside(node);
    const sized = withValue ? [...lines, "0".repeat(Math.max(3, frame.lengths[node]))] : lines;
    const w = Math.max(...sized.map((line) => ctx.measureText(line).width)) + 4;
    const h = sized.length * nameSize * 1.1;
    const rim = node === frame.selected ? ringRadius(frame) + 2 : 1.2 * radius;
    const boxes = freestSides(bearings.get(node)).map(([dx, dy]) => {
      const reach = (dx && dy ? 0.71 : 1) * rim + 1;
      return { x: xs[node] + dx * (reach + w / 2), y: ys[node] + dy * (reach + h / 2), w, h };
    });
    const free = boxes.find((each) => room.fits(each, (other) => other.node === node));
    const isLesser = (other) => other.node !== undefined && !keenest.includes(other.node);
    const covers = !free && withValue && keenest.includes(node);
    const box = covers ? boxes.find((each) => room.fits(each, isLesser)) : free;
    if (box) placed.push({ ...room.take(box), node, lines, withValue, covers });
  }
  return placed;
}

// Away from the consumer's links, and from the top right, where their badge goes.
function freestSides(bearings) {
  const clearance = ([dx, dy]) => {
    if (dx === 1 && dy === -1) return -3;
    const side = Math.atan2(dy, dx);
    const nearest = bearings.reduce((most, each) => Math.max(most, Math.cos(each - side)), 0.3);
    return -nearest - (dy === -1 || dx === 1 ? 0.12 : 0) - (dx && dy ? 0.05 : 0);
  };
  return SIDES.map((side) => [clearance(side), side])
    .sort((a, b) => b[0] - a[0])
    .map((each) => each[1]);
}

function placeWeights(frame, ctx, room, links) {
  const { graph, xs, ys } = frame;
  const size = weightSize(frame);
  ctx.font = font(frame.theme, size);
  const placed = [];
  for (const link of links) {
    const { from, to, weight } = graph.edges[link];
    const [w, h] = [ctx.measureText(brief(weight)).width + 6, size + 2];
    const box = [0.5, 0.38, 0.62]
      .map((t) => ({
        x: xs[from] + t * (xs[to] - xs[from]),
        y: ys[from] + t * (ys[to] - ys[from]),
        w,
        h,
      }))
      .find((each) => room.fits(each));
    if (box) placed.push({ ...room.take(box), link });
  }
  return placed;
}

/** Of the ring around the selected consumer. */
export function ringRadius(frame) {
  return frame.radius * 1.3 + 3;
}

export function weightSize(frame) {
  return Math.max(11, frame.nameSize * 0.85);
}
