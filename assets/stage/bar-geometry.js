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
/** @typedef {{ width: number, height: number, size: number }} Room  `size` is that of the type. */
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

const WIDEST_PERSON = 5.6; // in type sizes
export const LETTER = 0.6; // the width of a digit, in type sizes

/** What stays the same for the whole sale. @param {GraphView} graph @param {Room} room */
export function scaleOf(graph, { width, height, size }) {
  const top = highest(graph.nodes.map((node) => node.worth));
  const people = String(graph.nodes.reduce((sum, node) => sum + BigInt(node.people ?? 1), 0n));
  const [ceiling, floor] = [2 * size, height - 1.5 * size];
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

/** Owners in the order they bought, then the rest, highest first.
 * @param {Sale} sale @param {ReturnType<typeof scaleOf>} scale */
export function arrange(sale, scale) {
  const { timeline, moment, progress } = sale;
  const { plot, floor, widths } = scale;
  const { nodes } = timeline.graph;
  const rank = (/** @type {number} */ node) => Math.min(timeline.boughtIn[node], moment.sold + 1);
  const order = [...nodes.keys()].sort(
    (a, b) => rank(a) - rank(b) || moment.heights[b] - moment.heights[a],
  );
  let x = plot.x;
  const bars = order.map((node) => {
    const from = moment.wasHeight.get(node) ?? moment.heights[node];
    const h = plot.h * (from + (moment.heights[node] - from) * progress);
    const start = floor - plot.h * nodes[node].height;
    const bar = { node, x, y: floor - h, w: widths[node], h, start };
    x += bar.w;
    return bar;
  });
  return { ...scale, bars, takings: takingsOf(sale, scale, bars), price: priceOf(moment, scale) };
}

/** A rectangle for each price that was paid, or is being tried.
 * @param {Sale} sale @param {ReturnType<typeof scaleOf>} scale @param {Bar[]} bars */
function takingsOf({ timeline, moment }, { plot, floor, top }, bars) {
  /** @type {Map<string, Takings>} */
  const boxes = new Map();
  for (const { node, x, w } of bars) {
    const tried = moment.states[node] === TEMPTED;
    if (!tried && timeline.boughtIn[node] > moment.sold) continue;
    const key = tried ? "" : `${timeline.boughtIn[node]} ${timeline.paidBy(node)}`;
    const box = boxes.get(key);
    if (box) box.w += w;
    else {
      const h =
        plot.h * (tried ? (moment.preview?.height ?? 0) : ratio(timeline.paidBy(node), top));
      const round = timeline.run.rounds[timeline.boughtIn[node] - 1];
      const captions = tried ? [] : captionsOf(round, timeline.graph);
      const lit = tried || moment.states[node] === BUYING;
      boxes.set(key, { x, y: floor - h, w, h, tried, lit, free: moment.free.has(node), captions });
    }
  }
  return [...boxes.values()];
}

/** None where the rectangle is only a part of the round's revenue.
 * @param {RoundView} round @param {GraphView} graph */
function captionsOf({ buyers, paid, sold, price, revenue }, { nodes }) {
  if (paid) return [];
  const drawn = buyers.reduce((sum, node) => sum + BigInt(nodes[node].people ?? 1), 0n);
  if (String(drawn) !== sold) return [];
  if (price === "0") return [`${brief(sold)} ${sold === "1" ? "gets" : "get"} it free`];
  return [`${brief(sold)} × ${brief(price)} = ${brief(revenue)}`, brief(revenue)];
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
