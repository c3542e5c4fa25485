// @ts-check
// Where everyone stands on a canvas of some size, and the camera that shows them.

import { DOT_RADIUS, RADIUS_PER_GAP, radiusAt, readableRadius } from "./frame.js";
import { FEW } from "./labels.js";
import { bestCoinSize } from "./place-coins.js";
import { distance } from "./room.js";
import { boundsOf, spread } from "./spread.js";

/** @import { GraphView } from "../types/views.js" */
/** @import { themeOf } from "./theme.js" */

/**
 * @typedef {object} Subject
 * @property {GraphView} graph
 * @property {number} gap  between neighbours
 * @property {number} width
 * @property {number} height
 * @property {ReturnType<typeof themeOf>} theme
 * @property {import("./room.js").Box[]} covered  by the zoom buttons, which a large network always has
 * @property {unknown[]} boxes  round a reduction's gadgets
 * @property {number[] | null} closeUp  the only people who must be in view
 * @property {unknown[]} [coins]  on the links, which must then be long
 * @property {number} [largestScale]
 * @property {boolean} [keepsPositions]  as the editor must, where they can be dragged
 */

/** @typedef {{ places: { x: number, y: number }[], gap: number, camera: ReturnType<typeof cameraFor> }} Layout */
/** @typedef {{ unlabelled: number, coins: { size: number }[], names: { onPlate?: boolean, isShortened?: boolean }[] }} Labelled */

const MOST_SPREAD = 100; // people
const SMALL_RADIUS = 11;
const AMPLE_RADIUS = 15;
const COIN_ELBOWS = [0.2, 0.26, 0.32]; // the room round small circles, as shares of each person's square

/**
 * The graph's own positions, unless values or labels would then have no room.
 * @param {Subject} subject @param {(layout: Layout) => Labelled} tryOut @returns {Layout}
 */
export function layOut(subject, tryOut) {
  const { graph, gap, width, height, theme, boxes, closeUp, keepsPositions } = subject;
  const count = graph.nodes.length;
  const camera = count > FEW && !closeUp ? cameraClearOfButtons(subject) : cameraFor(subject);
  const own = { places: graph.nodes, gap, camera };
  if (closeUp || graph.grouped || count < 2 || count > MOST_SPREAD) return own;

  const gapFor = (/** @type {number} */ radius) => radius / RADIUS_PER_GAP / camera.scale;
  const spreadTo = (/** @type {number} */ radius, elbow = radius) => ({
    places: spread(graph.nodes, subject, elbow, count > FEW ? subject.covered : []).map(
      ({ x, y }) => ({
        x: camera.x + x / camera.scale,
        y: camera.y + y / camera.scale,
      }),
    ),
    gap: gapFor(radius),
    camera,
  });
  const radius = radiusAt(gap, camera.scale, theme);
  const ample = AMPLE_RADIUS * theme.zoom;
  const readable = readableRadius(subject);
  // Where nobody may move, circles grow to hold their values if they can do so without touching.
  if (keepsPositions)
    return readable > radius && readable < 1.35 * radius ? { ...own, gap: gapFor(readable) } : own;
  const share = Math.sqrt((width * height) / count); // the side of a square for each person
  const possible = Math.max(readable, Math.min(ample, 0.255 * share));
  const small = Math.max(readable, SMALL_RADIUS);
  // Gadgets keep their shapes, which their boxes follow.
  const maySpread = !boxes.length && readable <= 0.29 * share;
  if (count > FEW) {
    if (maySpread) return possible > radius ? spreadTo(possible) : own;
    return readable > radius && !boxes.length && share > 4 * DOT_RADIUS
      ? spreadTo(DOT_RADIUS)
      : own;
  }

  // A few people may have been arranged with care, so smaller circles are tried first.
  const shrunk = [0.8 * radius, 0.62 * radius].filter((each) => !boxes.length && each >= small);
  const spreads = maySpread ? [possible, Math.min(possible, small)] : [];
  const layouts = [
    ...(radius >= small || !maySpread ? [() => own] : []),
    ...shrunk.map((each) => () => ({ ...own, gap: gapFor(each) })),
    ...spreads.map((each) => () => spreadTo(each)),
    ...(subject.coins ? [Math.max(possible, small), small] : []).flatMap((size) =>
      COIN_ELBOWS.map((each) => () => spreadTo(size, each * share)),
    ),
  ];
  return bestLabelled(layouts, tryOut);
}

/** The one with fewest labels missing, large coins, and few names shortened or on plates. A later one must be clearly better.
 * @param {(() => Layout)[]} layouts @param {(layout: Layout) => Labelled} tryOut */
function bestLabelled(layouts, tryOut) {
  const tried = [];
  for (const [place, make] of layouts.entries()) {
    const layout = make();
    const frame = tryOut(layout);
    const { unlabelled, names, coins } = frame;
    const shrinking = coins.length && bestCoinSize(frame, coins.length) - coins[0].size;
    const faults =
      20 * unlabelled +
      3 * shrinking +
      names.filter((each) => each.onPlate || each.isShortened).length;
    tried.push({ layout, cost: faults + place });
    if (faults <= 1) break;
  }
  return tried.sort((a, b) => a.cost - b.cost)[0].layout;
}

/** If someone would be under the zoom buttons, their row or column is left empty. @param {Subject} subject */
function cameraClearOfButtons(subject) {
  const { graph, gap, width, height, theme, covered } = subject;
  const camera = cameraFor(subject);
  const [{ x, y, w, h }] = covered;
  const [offX, offY] = [x - width / 2, y - height / 2];
  const isUnder = (/** @type {{ x: number, y: number }} */ node) =>
    distance(
      { x: offX, y: offY, w, h },
      { x: (node.x - camera.x) * camera.scale, y: (node.y - camera.y) * camera.scale },
    ) < radiusAt(gap, camera.scale, theme);
  if (!graph.nodes.some(isUnder)) return camera;
  const [across, down] = w > h ? [0, h] : [w, 0];
  const { scale } = cameraFor({ ...subject, width: width - across, height: height - down });
  return {
    x: camera.x + (Math.sign(offX) * across) / 2 / scale,
    y: camera.y + (Math.sign(offY) * down) / 2 / scale,
    scale,
  };
}

/** @param {Subject} subject */
function cameraFor({ graph, gap, width, height, theme, boxes, closeUp, largestScale }) {
  const nodes = closeUp?.map((place) => graph.nodes[place]) ?? graph.nodes;
  const { middle, across, down } = boundsOf(nodes);
  const longest = Math.min(14, Math.max(1, ...nodes.map((node) => node.label.length)));
  const tall = graph.grouped || boxes.length ? 40 : 20;
  let scale = 1.5 * theme.zoom;
  const most = largestScale ?? scale;
  // The margin depends on the radius, which depends on the scale; a few passes settle both.
  for (let pass = 0; pass < 4; pass++) {
    const rim = radiusAt(gap, scale, theme) * 1.25;
    const wide = width - 2 * (rim + (16 + 2 * longest) * theme.zoom);
    const high = height - 2 * (rim + tall * theme.zoom);
    scale = Math.max(1e-5, Math.min(most, wide / across, high / down));
  }
  return { ...middle, scale };
}
