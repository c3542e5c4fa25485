// Finding room for names and weights. What has no room is left out until the viewer zooms in.

import { brief } from "./amounts.js";
import { NamePlacer } from "./place-names.js";
import { crosses, Room } from "./room.js";
import { font } from "./theme.js";

const MOST_TRIED = 300;
const NAMED_DOTS = 12;
const MOST_WEIGHTS = 40; // links on screen; past that only the selected consumer's are written
export const FEW = 20; // people on screen; so few are all named, however small the canvas
const CROWDED = 40; // people on screen; so many never are, however large
const AMPLE_AREA = 5500; // square pixels for each person, in which a name always has room
const MOST_NEEDED = 5; // names that may stand over other people
const MOST_FOLLOWED = 200; // people; among more, the names do not follow the rounds
const ALONG = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74]; // where on its link a weight may stand
const NOTCH = [0.15, 0.3, 0.45, 0.6, 0.75]; // how far from a short link it may stand, in radii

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
  for (const node of isDots ? visible.slice(0, NAMED_DOTS) : visible) {
    const across = 2.1 * frame.radiusOf(node);
    room.take({ node, x: xs[node], y: ys[node], w: across, h: across });
  }

  const links = [...graph.edges.keys()].filter(
    (link) => onScreen(graph.edges[link].from) || onScreen(graph.edges[link].to),
  );
  // A weight has only its link to stand on, while a name can move.
  const weights = placeWeights(frame, ctx, room, weighed(frame, links));
  const isAmple = width * height >= visible.length * AMPLE_AREA * theme.zoom ** 2;
  const namesAll = visible.length <= (isAmple ? CROWDED : FEW);
  const followsRounds = !namesAll && !frame.sizesOnly && graph.nodes.length <= MOST_FOLLOWED;
  const first = followsRounds ? whoMatters().filter(onScreen) : [];
  const tried = [...new Set([...first, ...visible.slice(0, isDots ? NAMED_DOTS : MOST_TRIED)])];
  let names;
  if (frame.sizesOnly) {
    names = placeSizes(frame, ctx, room, radius < 5 ? [] : tried);
  } else if (isDots) {
    names = new NamePlacer(frame, ctx, room, tried).overDots(tried);
  } else if (namesAll) {
    names = new NamePlacer(frame, ctx, room, tried).everyone(tried);
  } else {
    const placer = new NamePlacer(frame, ctx, room, tried);
    const needed = Math.min(MOST_NEEDED, followsRounds ? first.length : Infinity);
    names = placer.foremost(tried.slice(0, needed));
    names.push(...placer.beside(first.slice(needed)));
    names.push(...placer.beside(tried.slice(Math.max(needed, first.length)), followsRounds));
  }
  const wanted = graph.nodes.length + (hasWeights(frame) ? graph.edges.length : 0);
  const cramped = frame.coins.filter((coin) => coin.isCramped).length;
  const unlabelled = wanted - names.length - weights.length + cramped;
  return { names, weights, roomy: visible.length <= FEW, followsRounds, unlabelled };
}

/** Coins show the weights themselves. */
function hasWeights({ graph, coins }) {
  return graph.weighted && !coins.length;
}

/** Those of the links on screen whose weights are written. */
function weighed(frame, links) {
  const { graph, selected } = frame;
  if (!hasWeights(frame)) return [];
  if (links.length <= MOST_WEIGHTS) return links;
  const isOwn = (link) => [graph.edges[link].from, graph.edges[link].to].includes(selected);
  return links.filter(isOwn).slice(0, MOST_WEIGHTS);
}

function placeSizes({ graph, xs, ys, radiusOf, theme, nameSize }, ctx, room, nodes) {
  ctx.font = font(theme, nameSize, 600);
  const groups = nodes.filter((node) => graph.nodes[node].people !== "1");
  return groups.flatMap((node) => {
    const lines = [`×${brief(graph.nodes[node].people)}`];
    const [w, h] = [ctx.measureText(lines[0]).width + 2, nameSize];
    const box = { x: xs[node] + 1.25 * radiusOf(node) + 4 + w / 2, y: ys[node], w, h };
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
    // On the link, against its side, or in the notch between two circles that leave it no length.
    // A group's own links are a loop at its top left.
    const aside = length && (w * Math.abs(dy) + h * Math.abs(dx)) / (2 * length * length);
    const at = (t, off) => ({ x: x + t * dx - off * dy, y: y + t * dy + off * dx, w, h });
    const notches =
      length < 2 * radius + 2 * w ? NOTCH.map((share) => aside + (share * radius) / length) : [];
    const spots = length
      ? [
          ...[0, aside, -aside].flatMap((off) => ALONG.map((t) => at(t, off))),
          ...notches.flatMap((off) => [at(0.5, off), at(0.5, -off)]),
        ]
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
