// Finding room for names and weights. What has no room is left out until the viewer zooms in.

import { brief } from "./amounts.js";
import { crosses, NamePlacer, nearestIn } from "./place-names.js";
import { font } from "./theme.js";

const CELL = 40;
const MOST_TRIED = 300;
const MOST_WEIGHTS = 40; // links on screen; past that only the selected consumer's are written
export const FEW = 20; // people on screen; so few are all named, however small the canvas
const CROWDED = 40; // people on screen; so many never are, however large
const AMPLE_AREA = 5500; // square pixels for each person, in which a name always has room
const MOST_NEEDED = 5; // names that may stand further off, or over other people
const MOST_FOLLOWED = 200; // people; among more, the names do not follow the rounds
const ALONG = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74]; // where on its link a weight may stand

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

  /** @param {any} box @param {(other: any) => boolean} ignored */
  fits(box, ignored = () => false) {
    const { x, y, w, h } = box;
    if (x < w / 2 || y < h / 2 || x + w / 2 > this.width || y + h / 2 > this.height) return false;
    const hits = (other) =>
      other.isRound
        ? distance(box, other) < other.w / 2
        : Math.abs(other.x - x) * 2 < other.w + w && Math.abs(other.y - y) * 2 < other.h + h;
    return !this.holds(box, (other) => hits(other) && !ignored(other));
  }

  /** Whether the centre of anyone but `node` is within `reach` of the box. */
  hasCircleNear(box, reach, node) {
    const around = { ...box, w: box.w + 2 * reach, h: box.h + 2 * reach };
    const isNear = (other) => other.isRound && other.node !== node && distance(box, other) < reach;
    return this.holds(around, isNear);
  }

  holds(box, test) {
    for (const key of this.keys(box)) if (this.cells.get(key)?.some(test)) return true;
    return false;
  }
}

function distance(box, point) {
  const { x, y } = nearestIn(box, point);
  return Math.hypot(x - point.x, y - point.y);
}

/**
 * `covered` lists boxes that something else hides. Where not everyone can be named, those who matter
 * now come first, and `followsRounds` says that the labels must be placed again when they change.
 */
export function placeLabels(frame, ctx, covered, whoMatters) {
  const { graph, xs, ys, radius, width, height, theme } = frame;
  const room = new Room(width, height);
  covered.forEach((box) => room.take(box));
  const onScreen = (index) =>
    xs[index] > 0 && xs[index] < width && ys[index] > 0 && ys[index] < height;
  const visible = [...xs.keys()].filter(onScreen);
  visible.sort((a, b) => graph.nodes[b].height - graph.nodes[a].height);
  // In a crowd of mere dots, a few names on top say more than none.
  const isDots = radius < 5 && visible.length > MOST_FOLLOWED;
  const [w, h] = [2.2 * radius, 2.2 * radius];
  for (const node of isDots ? [] : visible)
    room.take({ node, x: xs[node], y: ys[node], w, h, isRound: true });

  const links = [...graph.edges.keys()].filter(
    (link) => onScreen(graph.edges[link].from) || onScreen(graph.edges[link].to),
  );
  const weigh = () => placeWeights(frame, ctx, room, weighed(frame, links));
  const isAmple = width * height >= visible.length * AMPLE_AREA * theme.zoom ** 2;
  const namesAll = visible.length <= (isAmple ? CROWDED : FEW);
  const followsRounds = !namesAll && !frame.sizesOnly && graph.nodes.length <= MOST_FOLLOWED;
  const first = followsRounds ? whoMatters().filter(onScreen) : [];
  const tried = [...new Set([...first, ...visible.slice(0, isDots ? 16 : MOST_TRIED)])];
  let names, weights;
  if (frame.sizesOnly) {
    names = placeSizes(frame, ctx, room, radius < 5 ? [] : tried);
    weights = weigh();
  } else if (namesAll) {
    // A weight has only its link to stand on, while a name can move.
    weights = weigh();
    names = new NamePlacer(frame, ctx, room, tried).everyone(tried);
  } else {
    const placer = new NamePlacer(frame, ctx, room, tried);
    const needed = isDots ? 0 : Math.min(MOST_NEEDED, followsRounds ? first.length : Infinity);
    names = placer.foremost(tried.slice(0, needed));
    names.push(...placer.beside(first.slice(needed)));
    weights = weigh();
    const rest = placer.beside(tried.slice(Math.max(needed, first.length)));
    names.push(...rest.map((label) => ({ ...label, isQuiet: followsRounds })));
  }
  const wanted = graph.nodes.length + (graph.weighted ? graph.edges.length : 0);
  const unlabelled = wanted - names.length - weights.length;
  return { names, weights, roomy: visible.length <= FEW, followsRounds, unlabelled };
}

/** Those of the links on screen whose weights are written. */
function weighed({ graph, selected }, links) {
  if (!graph.weighted) return [];
  if (links.length <= MOST_WEIGHTS) return links;
  const isOwn = (link) => [graph.edges[link].from, graph.edges[link].to].includes(selected);
  return links.filter(isOwn).slice(0, MOST_WEIGHTS);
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

/** The shortest links first, as they have the least choice. */
function placeWeights(frame, ctx, room, links) {
  const { graph, xs, ys, radius } = frame;
  const size = weightSize(frame);
  ctx.font = font(frame.theme, size);
  const sized = links.map((link) => {
    const { from, to, weight } = graph.edges[link];
    const [dx, dy] = [xs[to] - xs[from], ys[to] - ys[from]];
    const [w, h] = [ctx.measureText(brief(weight)).width + 4, size + 1];
    return { link, x: xs[from], y: ys[from], dx, dy, w, h, length: Math.hypot(dx, dy) };
  });
  sized.sort((a, b) => a.length - b.length);
  return sized.flatMap(({ link, x, y, dx, dy, w, h, length }) => {
    // On the link, or failing that against its side. A group's own links are a loop at its top left.
    const aside = length && (w * Math.abs(dy) + h * Math.abs(dx)) / (2 * length * length);
    const spots = length
      ? [0, aside, -aside].flatMap((off) =>
          ALONG.map((t) => ({ x: x + t * dx - off * dy, y: y + t * dy + off * dx, w, h })),
        )
      : [{ x: x - radius - w / 2, y: y - radius - h / 2, w, h }];
    const free = spots.filter((each) => room.fits(each));
    const box = free.find((each) => !isOnAnotherLink(frame, each, link, links)) ?? free[0];
    return box ? [{ ...room.take(box), link }] : [];
  });
}

// Where two links cross, a weight could be either's.
function isOnAnotherLink(frame, box, link, links) {
  return links.some((other) => other !== link && crosses(frame, frame.graph.edges[other], box));
}

export function weightSize(frame) {
  return Math.max(11, frame.nameSize * 0.85);
}
