// @ts-check
// The revenues, or the profit, at each amount that was tried. Each amount is a button.

/** @import { CurveView, PointView } from "../types/explain.js" */
/** @import { StoryView } from "../types/views.js" */

import { brief } from "../common/amounts.js";
import { el } from "../common/dom.js";
import { withCurrency } from "../common/story.js";
import { bands, labelled } from "./curve-geometry.js";
import { interval, percent, spoken, svg, unseenTable } from "./drawing.js";

/** @param {CurveView} curve @param {string} present @param {(amount: string) => void} choose
 * @param {StoryView} story */
export function drawCurve(curve, present, choose, story) {
  const { points, series, ticks, measure } = curve;
  const now = points.findIndex((point) => point.amount.text === present);
  const idle = series.length > 1 ? "" : curve.says; // with several, the page says it
  const readout = el("p", { class: "pnc-curve-readout" });
  const read = (/** @type {PointView | undefined} */ point) =>
    readout.replaceChildren(...(point ? reading(curve, point, story) : [el("b", {}, idle)]));
  read(points[now]);

  const grid = ticks.map(({ text, share }) =>
    el(
      "span",
      { class: "pnc-curve-tick", "aria-hidden": "true", style: `bottom: ${percent(share)}` },
      el("span", {}, brief(text)),
    ),
  );
  const lines = series.map(({ colour }, line) => {
    const corners = points.map((each) => `${each.amount.share},${1 - each.revenues[line].share}`);
    return svg("polyline", { points: corners.join(" "), stroke: colour });
  });
  const spans = bands(points.map((point) => point.amount.share));
  const buttons = points.map((point, index) =>
    el("button", {
      type: "button",
      style: `left: ${percent(spans[index].left)}; width: ${percent(spans[index].width)}`,
      "data-key": point.amount.text,
      "aria-label": `Try ${brief(point.amount.text)}: ${figures(point)
        .map((text, line) => `${series[line].title} ${text}`)
        .join(", ")}`,
      "aria-pressed": `${index === now}`,
      onclick: () => choose(point.amount.text),
      onpointerenter: () => read(point),
      onfocus: () => read(point),
      onpointerleave: () => read(points[now]),
      onblur: () => read(points[now]),
    }),
  );
  const amounts = points.map(({ amount }) => ({ ...amount, text: brief(amount.text, 6) }));
  const labels = [...labelled(amounts, now)].map((index) => {
    const { text, share } = amounts[index];
    const look = `pnc-curve-amount${index === now ? " pnc-curve-now" : ""}`;
    return el(
      "span",
      { class: look, "aria-hidden": "true", style: `left: ${percent(share)}` },
      text,
    );
  });
  const box = { viewBox: "0 0 1 1", preserveAspectRatio: "none", "aria-hidden": "true" };
  const indent = Math.max(...ticks.map(({ text }) => brief(text).length));
  const plot = el(
    "div",
    { class: "pnc-curve-plot", style: `margin-left: ${indent + 1.5}ch` },
    ...grid,
    svg("svg", { ...box, "data-line": curve.line }, ...lines),
    ...points.flatMap((point) => marks(curve, point)),
    ...labels,
    ...buttons,
  );
  const table = unseenTable(
    withCurrency(story, `${measure} at each ${series.length > 1 ? "amount" : curve.kind}`),
    [curve.axis, ...series.map(({ title }) => title)],
    points.map((point) => [brief(point.amount.text), ...figures(point, spoken)]),
  );
  return [readout, plot, el("p", { class: "pnc-curve-axis" }, curve.axis), table];
}

/** @param {PointView} point */
function figures({ revenues, bound }, write = interval) {
  return revenues.map(({ text }, line) => write(text, line ? text : bound.text));
}

/** @param {number} line @param {string} colour */
function mark(line, colour, place = "") {
  return el("i", { class: `pnc-mark pnc-mark-${line}`, style: `--colour: ${colour}; ${place}` });
}

/** @param {CurveView} curve @param {PointView} point */
function marks({ series }, { amount, revenues, bound }) {
  const at = (/** @type {number} */ share) =>
    `left: ${percent(amount.share)}; bottom: ${percent(share)}`;
  const best = revenues[0].share;
  const style = `${at(best)}; height: ${percent(bound.share - best)}; --colour: ${series[0].colour}`;
  return [
    el("i", { class: "pnc-curve-unproved", style }),
    ...revenues.map(({ share }, line) => mark(line, series[line].colour, at(share))),
  ];
}

/** @param {CurveView} curve @param {PointView} point @param {StoryView} story */
function reading({ series, measure, kind }, point, story) {
  const { text } = point.amount;
  const at = `${withCurrency(story, measure)} at ${kind} ${brief(text)}:`;
  if (series.length === 1) return [el("b", {}, `${at} ${figures(point)[0]}`)];
  const each = figures(point).map((figure, line) =>
    el("span", {}, mark(line, series[line].colour), ` ${series[line].title} `, el("b", {}, figure)),
  );
  return [el("b", {}, at), ...each];
}
