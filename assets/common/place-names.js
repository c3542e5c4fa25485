// @ts-check
// Where a person's name goes: beside them and clearly nobody else's, or at the end of a pointer.

import { brief, called } from "./amounts.js";
import { font } from "./theme.js";

/** @import { EdgeView, NodeView } from "../types/views.js" */
/** @import { Room } from "./labels.js" */

/** @typedef {{ x: number, y: number }} Point */
/** By its centre. A box with a `node` is that person's circle. @typedef {Point & { w: number, h: number, node?: number }} Box */
/** @typedef {{ box: Box, lines: string[], cost: number, pointer?: Point[], covers?: boolean }} Spot */

export const LEADING = 1.1;
const LONGEST_NAME = 24;
const CLEAR = 4; // pixels by which a name stands further from other circles than it would from its own
const FURTHER = [0, 4, 10, 18, 30, 44, 62, 84]; // pixels from the rim
const TURNS = [4, 12, 8, 0, 6, 2, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15].map((k) => (k * Math.PI) / 8);
const MOST_DODGED = 60; // links; among more, a name cannot keep off them all

/** @param {NodeView} node */
export function nameLines(node) {
  const letters = [...called(node)];
  const name =
    letters.length > LONGEST_NAME
      ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…`
      : called(node);
  return node.people && node.people !== "1" ? [name, `${brief(node.people)} people`] : [name];
}

/** Of the ring around the selected consumer. @param {{ radius: number }} frame */
export function ringRadius(frame) {
  return frame.radius * 1.3 + 3;
}

export class NamePlacer {
  /** @param {any} frame @param {CanvasRenderingContext2D} ctx @param {Room} room @param {number[]} nodes  all who may be named */
  constructor(frame, ctx, room, nodes) {
    this.frame = frame;
    this.ctx = ctx;
    this.room = room;
    const { graph, xs, ys } = frame;
    /** The directions of each person's links. @type {Map<number, number[]>} */
    this.bearings = new Map(nodes.map((node) => [node, []]));
    for (const { from, to } of graph.edges) {
      this.bearings.get(from)?.push(Math.atan2(ys[to] - ys[from], xs[to] - xs[from]));
      this.bearings.get(to)?.push(Math.atan2(ys[from] - ys[to], xs[from] - xs[to]));
    }
  }

  /** Names that are clearly one person's, for those who have room for one. @param {number[]} nodes */
  beside(nodes) {
    return this.place(nodes, (node, lines) => this.spotBeside(node, lines));
  }

  /** Names for all of a few people, with pointers where they must. @param {number[]} nodes */
  everyone(nodes) {
    return this.place(nodes, (node, lines) => this.bestSpot(node, lines, true));
  }

  /** Names for the few in a crowd who matter most: with a pointer, or else over others. @param {number[]} nodes */
  foremost(nodes) {
    return this.place(
      nodes,
      (node, lines) => this.bestSpot(node, lines, false) ?? this.spotOverOthers(node, lines, nodes),
    );
  }

  /** @param {number[]} nodes @param {(node: number, lines: string[]) => Spot | undefined} find */
  place(nodes, find) {
    const { frame, room } = this;
    this.ctx.font = font(frame.theme, frame.nameSize, 600);
    return nodes.flatMap((node) => {
      const spot = find(node, nameLines(frame.graph.nodes[node]));
      if (!spot) return [];
      const { box, lines, pointer, covers } = spot;
      room.take({ ...box, h: box.h + 5 }); // two names are not to read as one
      for (const dot of pointer ? dotsAlong(pointer) : []) room.take(dot);
      return [{ ...box, node, lines, withValue: !frame.valueInside(node), pointer, covers }];
    });
  }

  /** @param {number} node @param {string[]} lines @returns {Spot | undefined} */
  spotBeside(node, lines) {
    const size = this.sizeOf(node, lines);
    const box = this.sides(node, 8)
      .map(({ turn }) => this.boxAt(node, size, turn, 0))
      .find((each) => this.isFree(node, each) && this.isClearlyFor(node, each));
    return box && { box, lines, cost: 0 };
  }

  /** The nearest that keeps off the links, where a name would pass for a weight.
   * @param {number} node @param {string[]} name @param {boolean} mayMislead  by standing close to someone else */
  bestSpot(node, name, mayMislead) {
    const sides = this.sides(node, TURNS.length);
    /** @type {Spot | undefined} */
    let best;
    for (const lines of [name, ...wrapped(name)]) {
      const size = this.sizeOf(node, lines);
      for (const [ring, further] of FURTHER.entries()) {
        for (const side of sides) {
          let cost = (ring && 1 + further / 8) + side.cost + (lines === name ? 0 : 0.7);
          if (best && cost >= best.cost) break;
          const box = this.boxAt(node, size, side.turn, further);
          if (!this.isFree(node, box)) continue;
          const misleads = !this.isClearlyFor(node, box);
          if (misleads && !(ring && mayMislead)) continue;
          const pointer = ring ? this.pointerTo(node, box) : undefined;
          if (pointer && !dotsAlong(pointer).every((dot) => this.isFree(node, dot))) continue;
          cost += (misleads ? 5 : 0) + (this.frame.graph.weighted ? 4 : 1) * this.linksUnder(box);
          if (!best || cost < best.cost) best = { box, lines, cost, pointer };
        }
      }
    }
    return best;
  }

  /** On a plate, which may cover rims, and dots other than the `spared`. Only the first of them may hide a value.
   * @param {number} node @param {string[]} lines @param {number[]} spared @returns {Spot | undefined} */
  spotOverOthers(node, lines, spared) {
    const { frame, room } = this;
    const size = this.sizeOf(node, lines);
    const isLesser = (/** @type {Box} */ other) =>
      other.node !== undefined && (frame.valueInside(other.node) || !spared.includes(other.node));
    const core = frame.valueInside(node) ? 0.7 * frame.radius : 0;
    const boxes = this.sides(node, TURNS.length)
      .map(({ turn }) => this.boxAt(node, size, turn, core ? -0.4 * frame.radius : 0))
      .filter((each) => room.fits(each, isLesser));
    const box =
      boxes.find((each) => !room.hasCircleNear(each, core, node)) ??
      (node === spared[0] ? boxes[0] : undefined);
    return box && { box, lines, cost: 0, covers: true };
  }

  /** The freest first: away from their links, and from the top right, where a fall is marked.
   * @param {number} node @param {number} count */
  sides(node, count) {
    const bearings = this.bearings.get(node) ?? [];
    const costed = TURNS.slice(0, count).map((turn, place) => {
      const nearest = bearings.reduce((most, each) => Math.max(most, Math.cos(each - turn)), 0.3);
      const isTopRight = Math.cos(turn + Math.PI / 4) > 0.9;
      return { turn, cost: nearest + 0.03 * place + (isTopRight ? 2 : 0) };
    });
    return costed.sort((a, b) => a.cost - b.cost);
  }

  /** @param {number} node @param {string[]} lines */
  sizeOf(node, lines) {
    const { frame, ctx } = this;
    const value = frame.valueInside(node) ? [] : ["0".repeat(Math.max(3, frame.lengths[node]))];
    const widths = [...lines, ...value].map((line) => ctx.measureText(line).width);
    return { w: Math.max(...widths) + 4, h: widths.length * frame.nameSize * LEADING };
  }

  /** @param {number} node */
  rimOf(node) {
    const { frame } = this;
    return 1 + (node === frame.selected ? ringRadius(frame) + 2 : 1.2 * frame.radius);
  }

  /** Above or below its person, a name slides sideways to stay on the canvas.
   * @param {number} node @param {{ w: number, h: number }} size @param {number} turn @param {number} further */
  boxAt(node, { w, h }, turn, further) {
    const { xs, ys, width } = this.frame;
    const reach = this.rimOf(node) + further;
    const [dx, dy] = [Math.cos(turn), Math.sin(turn)];
    const [signX, signY] = [dx, dy].map((each) => Math.sign(Math.round(4 * each)));
    const x = xs[node] + dx * reach + (signX * w) / 2;
    const y = ys[node] + dy * reach + (signY * h) / 2;
    return { x: signX ? x : Math.max(w / 2, Math.min(width - w / 2, x)), y, w, h };
  }

  /** @param {number} node @param {Box} box */
  isFree(node, box) {
    return this.room.fits(box, (other) => other.node === node);
  }

  /** @param {number} node @param {Box} box */
  isClearlyFor(node, box) {
    return !this.room.hasCircleNear(box, this.rimOf(node) + CLEAR, node);
  }

  /** From their rim to the nearest point of the box. @param {number} node @param {Box} box */
  pointerTo(node, box) {
    const { xs, ys, radius } = this.frame;
    const [x, y] = [xs[node], ys[node]];
    const end = nearestIn(box, { x, y });
    const share = radius / Math.hypot(end.x - x, end.y - y);
    return [{ x: x + share * (end.x - x), y: y + share * (end.y - y) }, end];
  }

  /** @param {Box} box */
  linksUnder(box) {
    /** @type {EdgeView[]} */
    const edges = this.frame.graph.edges;
    if (edges.length > MOST_DODGED) return 0;
    return edges.filter((edge) => crosses(this.frame, edge, box)).length;
  }
}

/** Whether a link runs through a box.
 * @param {{ xs: number[], ys: number[] }} frame @param {EdgeView} edge @param {Box} box */
export function crosses({ xs, ys }, { from, to }, { x, y, w, h }) {
  const [dx, dy] = [xs[to] - xs[from], ys[to] - ys[from]];
  const [offX, offY] = [2 * x - xs[from] - xs[to], 2 * y - ys[from] - ys[to]];
  return (
    Math.abs(offX) < w + Math.abs(dx) &&
    Math.abs(offY) < h + Math.abs(dy) &&
    Math.abs(offX * dy - offY * dx) < w * Math.abs(dy) + h * Math.abs(dx)
  );
}

/** The point of a box that is nearest to another. @param {Box} box @param {Point} point */
export function nearestIn({ x, y, w, h }, point) {
  return {
    x: Math.max(x - w / 2, Math.min(x + w / 2, point.x)),
    y: Math.max(y - h / 2, Math.min(y + h / 2, point.y)),
  };
}

/** The name in two lines, broken as near its middle as it can be. @param {string[]} lines */
function wrapped([name, ...rest]) {
  const [cut] = [...name.matchAll(/[ -](?=.)/g)]
    .map(({ index }) => index + 1)
    .sort((a, b) => Math.abs(2 * a - name.length) - Math.abs(2 * b - name.length));
  return cut ? [[name.slice(0, cut).trim(), name.slice(cut), ...rest]] : [];
}

/** Small boxes that stand for a line. @param {Point[]} line */
function dotsAlong([start, end]) {
  const count = Math.ceil(Math.hypot(end.x - start.x, end.y - start.y) / 4);
  return Array.from({ length: count }, (_, place) => ({
    x: start.x + (place / count) * (end.x - start.x),
    y: start.y + (place / count) * (end.y - start.y),
    w: 3,
    h: 3,
  }));
}
