// @ts-check
// Where the value bars go, in pixels. Width is people and height is value, at a scale that depends
// only on the network and the room, so area is revenue at every step and in every pane.

import { brief, ratio } from "../common/amounts.js";
import { BUYING, OWNER, TEMPTED } from "../common/paint-nodes.js";
import { highest, ticksUpTo } from "./axis.js";

/** @import { GraphView, RoundView, RunView } from "../types/views.js" */

/** @typedef {{ x: number, y: number, w: number, h: number }} Box */
/** `start` is the bar's top before anyone bought. @typedef {Box & { node: number, start: number }} Bar */
/**
 * `captions` are the ways to name it, longest first. It is `lit` while its people are buying, or would.
 * @typedef {Box & { captions: string[], tried: boolean, lit: boolean, free: boolean }} Takings
 */
/** @typedef {{ width: number, height: number, size: number, headroom?: number }} Room  `size` is that of the type, and `headroom` the share of the height kept above the bars. */
/**
 * The parts of a Timeline, and of one of its moments, that the bars show.
 * @typedef {object} Sale
 * @property {{ graph: GraphView, run: RunView, boughtIn: number[], paidBy: (node: number) => string }} timeline
 * @property {Moment} moment
 * @property {number} progress  of the values' fall, from 0 to 1
 *
 * @typedef {object} Moment
 * @property {number} sold
 * @property {number[]} states
 * @property {Set<number>} free
 * @property {string[]} texts
 * @property {number[]} heights
 * @property {Map<number, number>} wasHeight
 * @property {RoundView} [round]
 * @property {{ height: number } | null} preview
 */
/** @typedef {ReturnType<typeof arrange>} Chart */

const FEW = 10;
const WIDEST_PERSON = 5.6; // in type sizes
export const LETTER = 0.6; // the width of a digit, in type sizes

/** What stays the same for the whole sale. @param {GraphView} graph @param {Room} room */
export function scaleOf(graph, { width, height, size, headroom = 0 }) {
  const top = highest(graph.nodes.map((node) => node.worth));
  const people = String(graph.nodes.reduce((sum, node) => sum + BigInt(node.people ?? 1), 0n));
  const [ceiling, floor] = [2.4 * size + headroom * height, height - 1.5 * size]; // below the key and a value
  const ticks = ticksUpTo(top, Math.min(5, (floor - ceiling) / (1.7 * size)));
  const left = LETTER * size * Math.max(...ticks.map(({ text }) => text.length)) + 8;
  const w = Math.min(width - left - 2, Number(people) * WIDEST_PERSON * size);
  return {
    top,
    people,
    plot: { x: left, y: ceiling, w, h: floor - ceiling },
    ticks: ticks.map(({ text, share }) => ({ text, y: floor - share * (floor - ceiling) })),
    widths: graph.nodes.map((node) => w * ratio(node.people ?? "1", people)),
    floor,
    size,
  };
}

/**
 * A few people keep their places, highest first at the start, so that each can be followed. Among
 * more, owners come in the order they bought, and then the rest, highest first.
 * @param {Sale} sale */
function orderOf({ timeline, moment }) {
  const { nodes } = timeline.graph;
  const everyone = [...nodes.keys()];
  if (isFew(timeline.graph)) return everyone.sort((a, b) => nodes[b].height - nodes[a].height);
  const rank = (/** @type {number} */ node) => Math.min(timeline.boughtIn[node], moment.sold + 1);
  return everyone.sort((a, b) => rank(a) - rank(b) || moment.heights[b] - moment.heights[a]);
}

/** Whether each bar is one person, who can be named under it. @param {GraphView} graph */
export function isFew({ nodes, grouped }) {
  return nodes.length <= FEW && !grouped;
}

/** @param {Sale} sale @param {ReturnType<typeof scaleOf>} scale */
export function arrange(sale, scale) {
  const { timeline, moment, progress } = sale;
  const { plot, floor, widths } = scale;
  const { nodes } = timeline.graph;
  let x = plot.x;
  const bars = orderOf(sale).map((node) => {
    const from = moment.wasHeight.get(node) ?? moment.heights[node];
    const h = plot.h * (from + (moment.heights[node] - from) * progress);
    const start = floor - plot.h * nodes[node].height;
    const bar = { node, x, y: floor - h, w: widths[node], h, start };
    x += bar.w;
    return bar;
  });
  return { ...scale, bars, takings: takingsOf(sale, scale, bars), price: priceOf(moment, scale) };
}

/** The bars in runs of neighbours that have the same key. Those whose key is null are left out.
 * @param {Bar[]} bars @param {(bar: Bar) => string | null} keyOf */
export function runsOf(bars, keyOf) {
  /** @type {{ x: number, w: number, bars: Bar[] }[]} */
  const runs = [];
  /** @type {string | null} */
  let last = null;
  for (const bar of bars) {
    const key = keyOf(bar);
    if (key !== null) {
      if (key !== last) runs.push({ x: bar.x, w: 0, bars: [] });
      runs[runs.length - 1].w += bar.w;
      runs[runs.length - 1].bars.push(bar);
    }
    last = key;
  }
  return runs;
}

/** A rectangle for neighbours who paid one price together, or would at the price being tried.
 * @param {Sale} sale @param {ReturnType<typeof scaleOf>} scale @param {Bar[]} bars @returns {Takings[]} */
function takingsOf({ timeline, moment }, { plot, floor, top }, bars) {
  const { boughtIn, run, graph } = timeline;
  const runs = runsOf(bars, ({ node }) => {
    if (moment.states[node] === TEMPTED) return "";
    return boughtIn[node] > moment.sold ? null : `${boughtIn[node]} ${timeline.paidBy(node)}`;
  });
  return runs.map(({ x, w, bars: own }) => {
    const [{ node }] = own;
    const tried = moment.states[node] === TEMPTED;
    const h = plot.h * (tried ? (moment.preview?.height ?? 0) : ratio(timeline.paidBy(node), top));
    const captions = tried ? [] : captionsOf(run.rounds[boughtIn[node] - 1], own, graph);
    const lit = tried || moment.states[node] === BUYING;
    return { x, y: floor - h, w, h, tried, lit, free: moment.free.has(node), captions };
  });
}

/** A rectangle that is only a part of its round's revenue gives no total.
 * @param {RoundView} round @param {Bar[]} bars @param {GraphView} graph */
function captionsOf({ paid, sold, price, revenue }, bars, { nodes }) {
  if (paid) return [];
  const drawn = String(bars.reduce((sum, { node }) => sum + BigInt(nodes[node].people ?? 1), 0n));
  const product = `${brief(drawn)} × ${brief(price)}`;
  if (drawn !== sold) return price === "0" ? [] : [drawn === "1" ? brief(price) : product];
  if (price === "0") return [`${brief(sold)} ${sold === "1" ? "gets" : "get"} it free`];
  return [`${product} = ${brief(revenue)}`, brief(revenue)];
}

/** @param {Moment} moment @param {ReturnType<typeof scaleOf>} scale */
function priceOf({ preview, round }, { plot, floor, size }) {
  const height = (preview ?? round)?.height;
  if (height === undefined) return null;
  const name = preview || !round ? "trying" : `price ${brief(round.price)}`;
  const [y, roof] = [floor - plot.h * height, plot.y - 0.7 * size];
  return y < roof
    ? { y: roof, text: `${name} ↑ off the scale`, offScale: true }
    : { y, text: name, offScale: false };
}

/** The middle of the taller part that the price line leaves of a box, and that part's height.
 * @param {Box} box @param {number | undefined} line */
export function clearOf({ y, h }, line) {
  if (line === undefined || line <= y || line >= y + h) return { middle: y + h / 2, h };
  const [above, below] = [line - y, y + h - line];
  return above > below
    ? { middle: y + above / 2, h: above }
    : { middle: line + below / 2, h: below };
}

/** Those who lack the product or are buying it now. @param {Bar[]} bars @param {Moment} moment */
export function inPlay(bars, moment) {
  return bars.filter(({ node }) => moment.states[node] !== OWNER);
}
