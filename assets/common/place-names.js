// @ts-check
// Where a person's name goes: plainly nearer them than anybody else, or on a plate that overlaps
// them, or nowhere.

import { nameForms } from "./name-forms.js";
import { crosses, distance } from "./room.js";
import { font, LEAST_PIXELS } from "./theme.js";

/** @import { EdgeView } from "../types/views.js" */
/** @import { Box, Room } from "./room.js" */

/** @typedef {{ box: Box, lines: string[], cost: number, isShortened?: boolean, onPlate?: boolean, hides?: boolean }} Spot */

export const LEADING = 1.1;
const CLEAR = 6; // pixels; anybody else is this much more than twice as far from a name
const PLATE_COST = 5;
const TURNS = [4, 12, 8, 0, 6, 2, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15].map((k) => (k * Math.PI) / 8);
const MOST_DODGED = 60; // links; among more, a name cannot keep off them all

/** Of the ring around the selected consumer. @param {any} frame @param {number} node */
export function ringRadius(frame, node) {
  return frame.radiusOf(node) * 1.3 + 3;
}

/** A quiet name is that of someone who does not matter in this round. @param {any} frame @param {boolean} isQuiet */
export function nameSize(frame, isQuiet) {
  return isQuiet ? Math.max(LEAST_PIXELS, 0.88 * frame.nameSize) : frame.nameSize;
}

export class NamePlacer {
  /** @param {any} frame @param {CanvasRenderingContext2D} ctx @param {Room} room @param {number[]} nodes  all who may be named */
  constructor(frame, ctx, room, nodes) {
    this.frame = frame;
    this.ctx = ctx;
    this.room = room;
    this.isQuiet = false;
    const { graph, xs, ys } = frame;
    /** The directions of each person's links. @type {Map<number, number[]>} */
    this.bearings = new Map(nodes.map((node) => [node, []]));
    for (const { from, to } of graph.edges) {
      this.bearings.get(from)?.push(Math.atan2(ys[to] - ys[from], xs[to] - xs[from]));
      this.bearings.get(to)?.push(Math.atan2(ys[from] - ys[to], xs[from] - xs[to]));
    }
  }

  /** Names for those who have room for one beside them. @param {number[]} nodes */
  beside(nodes, isQuiet = false) {
    return this.place(nodes, isQuiet, (node) => this.bestSpot(node, false));
  }

  /** Names for a few people, on plates where they must be. @param {number[]} nodes */
  everyone(nodes) {
    return this.place(nodes, false, (node) => this.bestSpot(node, true));
  }

  /** Names for the few in a crowd who matter most, over other people if need be. @param {number[]} nodes */
  foremost(nodes) {
    return this.place(
      nodes,
      false,
      (node) =>
        this.bestSpot(node, true) ??
        this.plateOverOthers(node, nodes) ??
        (node === nodes[0] ? this.plateOverValues(node) : undefined),
    );
  }

  /** In a crowd of mere dots no name can be nearest to one, so each is a plate. @param {number[]} nodes */
  overDots(nodes) {
    return this.place(nodes, false, (node) => this.plateOverOthers(node, nodes));
  }

  /** @param {number[]} nodes @param {boolean} isQuiet @param {(node: number) => Spot | undefined} find */
  place(nodes, isQuiet, find) {
    const { frame, room } = this;
    this.isQuiet = isQuiet;
    this.ctx.font = font(frame.theme, nameSize(frame, isQuiet), isQuiet ? 400 : 600);
    return nodes.flatMap((node) => {
      const spot = find(node);
      if (!spot) return [];
      const { box, lines, isShortened, onPlate, hides } = spot;
      room.take({ ...box, w: box.w + 4, h: box.h + 5 }); // two names are not to read as one
      const withValue = !frame.valueInside(node);
      return [{ ...box, node, lines, withValue, isQuiet, isShortened, onPlate, hides }];
    });
  }

  /** Where a name could go does not change from step to step, so the frame remembers it.
   * @param {number} node @param {boolean} isNeeded */
  bestSpot(node, isNeeded) {
    /** @type {Map<string, Spot[]>} */
    const known = this.frame.knownSpots;
    const key = `${node} ${isNeeded} ${this.isQuiet}`;
    const spots = known.get(key) ?? this.spotsFor(node, isNeeded);
    known.set(key, spots);
    return spots.find(({ box }) => this.room.fits(box, (other) => other.node === node));
  }

  /** The best first: as much of the name as can be, and off the links, where it would pass for a weight.
   * @param {number} node @param {boolean} isNeeded  so that more sides are tried, and plates */
  spotsFor(node, isNeeded) {
    const { nodes, weighted } = this.frame.graph;
    const sides = this.sides(node, isNeeded ? TURNS.length : 8);
    /** @type {Spot[]} */
    const spots = [];
    for (const form of nameForms(nodes[node], this.frame.graph)) {
      const size = this.sizeOf(node, form.lines);
      for (const onPlate of isNeeded ? [false, true] : [false]) {
        for (const side of sides) {
          const box = this.boxAt(node, size, side.turn, onPlate);
          const isPlain = this.isPlainlyFor(node, box);
          if (!isPlain && !onPlate) continue;
          const links = (weighted && !onPlate ? PLATE_COST + 4 : 0.6) * this.linksUnder(box);
          const plate = onPlate ? PLATE_COST + (isPlain ? 0 : 2) : 0;
          spots.push({ ...form, box, onPlate, cost: form.cost + side.cost + links + plate });
        }
      }
    }
    return spots.sort((a, b) => a.cost - b.cost);
  }

  /** It may hide dots other than the `spared`. It may touch other circles, but less than its own.
   * @param {number} node @param {number[]} spared @returns {Spot | undefined} */
  plateOverOthers(node, spared) {
    const { frame, room } = this;
    for (const form of nameForms(frame.graph.nodes[node], frame.graph)) {
      const size = this.sizeOf(node, form.lines);
      for (const { turn } of this.sides(node)) {
        const box = this.boxAt(node, size, turn, true);
        const mayCover = (/** @type {Box} */ other) =>
          other.node !== undefined &&
          (other.node === node ||
            (frame.valueInside(other.node)
              ? distance(box, other) > 0.9 * frame.radius
              : !spared.includes(other.node)));
        if (room.fits(box, mayCover)) return { ...form, box, onPlate: true };
      }
    }
    return undefined;
  }

  /** The last resort, for the one person who matters most. @param {number} node @returns {Spot | undefined} */
  plateOverValues(node) {
    const { graph } = this.frame;
    const [{ lines }] = nameForms(graph.nodes[node], graph);
    const size = this.sizeOf(node, lines);
    const box = this.sides(node)
      .map(({ turn }) => this.boxAt(node, size, turn, true))
      .find((each) => this.room.fits(each, (other) => other.node !== undefined));
    return box && { box, lines, cost: 0, onPlate: true, hides: true };
  }

  /** The freest first: away from their links, and from the top right, where a fall is marked.
   * @param {number} node */
  sides(node, count = TURNS.length) {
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
    return {
      w: Math.max(...widths) + 4,
      h: widths.length * nameSize(frame, this.isQuiet) * LEADING,
    };
  }

  /** Above or below its person, a name slides sideways to stay on the canvas.
   * @param {number} node @param {{ w: number, h: number }} size @param {number} turn @param {boolean} onPlate */
  boxAt(node, { w, h }, turn, onPlate) {
    const { frame } = this;
    if (onPlate && !frame.valueInside(node)) h += 5; // the dot on its edge must hide no letter
    const radius = frame.radiusOf(node);
    const [dx, dy] = [Math.cos(turn), Math.sin(turn)];
    const [signX, signY] = [Math.sign(Math.round(4 * dx)), Math.sign(Math.round(4 * dy))];
    // A corner holds no ink, so it can come closer than a side.
    const rim = (signX && signY ? 1.05 : 1.2) * radius + 0.5;
    const reach = onPlate
      ? 0.72 * radius
      : node === frame.selected || frame.ringed.includes(node)
        ? ringRadius(frame, node) + 2
        : rim;
    const x = frame.xs[node] + dx * reach + (signX * w) / 2;
    const slid =
      signY && !(signX && onPlate) ? Math.max(w / 2, Math.min(frame.width - w / 2, x)) : x;
    // One that has slid from a corner must clear the top or the bottom of its circle.
    const rise = signX && slid !== x ? signY * Math.max(reach, 1.2 * radius + 0.5) : dy * reach;
    return { x: slid, y: frame.ys[node] + rise + (signY * h) / 2, w, h };
  }

  /** The eye judges both by the gap round a name and by where its middle is. @param {number} node @param {Box} box */
  isPlainlyFor(node, box) {
    const { xs, ys, radiusOf } = this.frame;
    const gapTo = (/** @type {number} */ who) =>
      distance(box, { x: xs[who], y: ys[who] }) - radiusOf(who);
    const middleTo = (/** @type {number} */ who) =>
      Math.hypot(box.x - xs[who], box.y - ys[who]) - radiusOf(who);
    const [gap, middle] = [
      2 * Math.max(0.2 * radiusOf(node), gapTo(node)) + CLEAR,
      1.2 * middleTo(node),
    ];
    const isRival = (/** @type {Box} */ { node: other }) =>
      other !== undefined && other !== node && (gapTo(other) < gap || middleTo(other) < middle);
    return !this.room.holds(box, Math.max(gap, middle), isRival);
  }

  /** @param {Box} box */
  linksUnder(box) {
    /** @type {EdgeView[]} */
    const edges = this.frame.graph.edges;
    if (edges.length > MOST_DODGED) return 0;
    return edges.filter((edge) => crosses(this.frame, edge, box)).length;
  }
}
