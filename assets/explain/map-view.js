// @ts-check
// The sale map as buttons joined by curves. Lengths are in ems.

/** @import { SaleMapCache, Step } from "./sale-map-cache.js" */
/** @import { Spot } from "./tree.js" */
/** @import { StoryView } from "../types/views.js" */

import { brief } from "../common/amounts.js";
import { el } from "../common/dom.js";
import { moneyTag, withCurrency } from "../common/story.js";
import { keyOf, ranked, startsWith } from "./sale-map-cache.js";
import { badge, interval, keyed, refill, spoken, svg, unseenTable } from "./drawing.js";
import { MapWindow } from "./map-window.js";
import { firstTie, openedTree, wholeTree } from "./tree.js";

const [ROW, TALL, GAP, START, MARGIN] = [3.45, 2.6, 1, 1.3, 0.5];
const HEAD = 1.9; // above the prices, for the names of the rounds
const LARGEST = 1.6; // a small map grows to fill the room
const SMALLEST = 0.85; // a map shrinks this far to bring a tie into view
const FADE = 1.5; // at an edge past which the map goes on; see map.css
const MORE = 40;
const DASHES = ["none", "0.45 0.2", "0.15 0.15"];

export class MapView {
  sheet = el("div", { class: "pnc-map-sheet" });
  table = el("div");
  root = el(
    "div",
    { class: "pnc-map", role: "group", "aria-label": "Sale map. The arrow keys choose a price." },
    this.sheet,
    this.table,
  );
  window = new MapWindow(this.root);
  /** @type {Map<string, number>} */
  unfolded = new Map();
  /** @type {Spot[]} */
  spots = [];
  /** @type {string[]} */
  path = [];
  /** @type {SaleMapCache | null} */
  saleMap = null;
  /** @type {StoryView | null} */
  story = null;

  /** @param {(path: string[]) => void} choose */
  constructor(choose) {
    this.choose = choose;
    this.root.addEventListener("keydown", (event) => this.steer(event));
    const refit = () => {
      this.draw();
      this.reveal();
    };
    new ResizeObserver(() => requestAnimationFrame(refit)).observe(this.root, {
      box: "border-box",
    });
  }

  /** @param {SaleMapCache} saleMap @param {string[]} path @param {StoryView} story */
  show(saleMap, path, story) {
    const moved = saleMap !== this.saleMap || keyOf(path) !== keyOf(this.path);
    if (saleMap !== this.saleMap) this.unfolded.clear();
    Object.assign(this, { saleMap, path, story });
    this.draw();
    if (moved) this.reveal();
  }

  draw() {
    const { saleMap, path, root, story } = this;
    if (!saleMap || !story || !root.offsetHeight) return;
    const em = parseFloat(getComputedStyle(root).fontSize);
    const [across, down] = [root.offsetWidth / em - 0.2, root.offsetHeight / em - 1];
    const rows = Math.max(4, Math.floor((down - HEAD) / ROW));
    const whole = wholeTree(saleMap, rows);
    const spots = (this.spots = whole ?? openedTree(saleMap, path, rows, this.unfolded));
    const letters = spots.map(({ step }) =>
      step ? Math.max(...label(step, story).map((line) => line.length)) : 0,
    );
    const wide = Math.max(5, 0.37 * Math.max(0, ...letters));
    const left = (/** @type {Spot} */ spot) => START + GAP + spot.column * (wide + GAP);
    const top = (/** @type {Spot} */ spot) => HEAD + spot.row * ROW;
    const width = Math.max(START, ...spots.map((spot) => left(spot) + wide)) + MARGIN;
    const height = Math.max(ROW, ...spots.map((spot) => top(spot) + TALL)) + 0.3;
    const tie = firstTie(whole ?? openedTree(saleMap, [], rows, this.unfolded));
    const toTie = tie ? across / (left(tie) + wide + MARGIN + FADE) : 1;
    const opened = toTie < SMALLEST ? 1 : Math.min(1, toTie);
    const scale = whole ? Math.max(0.9, Math.min(LARGEST, across / width, down / height)) : opened;
    this.sheet.style.cssText = `font-size: ${scale}em; width: ${width}em; height: ${height}em`;
    this.sheet.classList.toggle("pnc-map-whole", Boolean(whole));

    const curves = spots.flatMap((spot) => {
      const { parent, step } = spot;
      const [x, y] = parent ? [left(parent) + wide, top(parent)] : [START, HEAD];
      return step
        ? joins(saleMap, step, [x, y + TALL / 2], [left(spot), top(spot) + TALL / 2])
        : [];
    });
    const box = { viewBox: `0 0 ${width} ${height}`, "aria-hidden": "true" };
    curves.sort((a, b) => Number(a.hasAttribute("stroke")) - Number(b.hasAttribute("stroke")));
    const buttons = spots.map((spot) => {
      const button = spot.step ? this.priceButton(spot.step, story) : this.moreButton(spot);
      button.style.cssText = `left: ${left(spot)}em; top: ${top(spot)}em; width: ${wide}em`;
      return button;
    });
    const start = this.button([], {
      class: "pnc-map-start",
      "aria-label": "Start",
      title: "Start",
    });
    const rounds = spots
      .filter((spot, place) => spots.findIndex(({ column }) => column === spot.column) === place)
      .map((spot) => {
        const style = `left: ${left(spot)}em; width: ${wide}em`;
        const attributes = { class: "pnc-map-round", style, "aria-hidden": "true" };
        return el("span", attributes, el("small", {}, `Round ${spot.column + 1}`));
      });
    refill(this.sheet, [svg("svg", box, ...curves), ...rounds, start, ...buttons]);
    this.table.replaceChildren(tableOf(spots, story));
    const tied = tie?.step && !path.length ? keyed(this.sheet, `at ${keyOf(tie.step.path)}`) : null;
    this.window.show(!path.length, tied, (tie?.column ?? 0) + 1);
  }

  /** @param {string[]} path @param {Record<string, string>} attributes @param {(Node | string)[]} children */
  button(path, attributes, ...children) {
    const current = keyOf(path) === keyOf(this.path);
    const shared = {
      type: "button",
      "data-key": `at ${keyOf(path)}`,
      "aria-pressed": `${current}`,
    };
    const onclick = () => this.choose(path);
    return el(
      "button",
      { ...shared, ...attributes, tabindex: current ? "0" : "-1", onclick },
      ...children,
    );
  }

  /** @param {Step} step @param {StoryView} story */
  priceButton(step, story) {
    const [price, total] = label(step, story);
    const marks = step.trails.map((trail) => `, ${trail.title}`).join("");
    const attributes = {
      class: `pnc-button${startsWith(this.path, step.path) ? " pnc-map-taken" : ""}`,
      "aria-label": `Round ${step.path.length}: ${price}, ${total}${marks}`,
    };
    const badges = el("span", { class: "pnc-map-badges" }, ...step.trails.map(badge));
    return this.button(step.path, attributes, el("b", {}, price), el("small", {}, total), badges);
  }

  /** @param {Spot} spot */
  moreButton({ parent, hidden }) {
    const key = keyOf(parent?.step?.path ?? []);
    const onclick = () => {
      this.unfolded.set(key, (this.unfolded.get(key) ?? 0) + MORE);
      const focused = this.sheet.contains(document.activeElement);
      this.draw();
      if (focused && !this.sheet.contains(document.activeElement))
        this.current()?.focus({ preventScroll: true });
    };
    const attributes = { type: "button", class: "pnc-button pnc-map-more", onclick };
    const name = `${hidden} more in round ${(parent?.column ?? -1) + 2}`;
    return el(
      "button",
      { ...attributes, "aria-label": name, "data-key": `more ${key}` },
      `${hidden} more`,
    );
  }

  current() {
    return keyed(this.sheet, `at ${keyOf(this.path)}`);
  }

  /** Scroll until the chosen price and the column after it are in view. */
  reveal() {
    const { root } = this;
    const chosen = this.current()?.getBoundingClientRect();
    if (!chosen) return;
    const box = root.getBoundingClientRect();
    const beyond = Math.min(chosen.right + 1.5 * chosen.width - box.right, chosen.left - box.left);
    root.scrollLeft += chosen.left < box.left ? chosen.left - box.left - 20 : Math.max(0, beyond);
    root.scrollTop +=
      Math.min(0, chosen.top - box.top - 32) + Math.max(0, chosen.bottom - box.bottom);
  }

  /** @param {KeyboardEvent} event */
  steer(event) {
    const { saleMap, path } = this;
    if (!saleMap || event.altKey || event.ctrlKey || event.metaKey) return;
    const steps = saleMap.steps(path);
    const level = saleMap.choices(steps.at(-2)) ?? [];
    const place = level.findIndex((step) => step.branch.price === path.at(-1));
    /** @type {Record<string, string[] | undefined>} */
    const targets = {
      ArrowLeft: path.slice(0, -1),
      ArrowRight: ranked(saleMap.choices(steps.at(-1)) ?? [])[0]?.path,
      ArrowUp: level[place - 1]?.path,
      ArrowDown: level[place + 1]?.path,
      Home: [],
    };
    if (!(event.key in targets)) return;
    event.preventDefault();
    this.choose(targets[event.key] ?? path);
    this.current()?.focus({ preventScroll: true });
  }
}

/** @param {Step} step @param {StoryView} story */
function label(step, story) {
  const write = (/** @type {string} */ amount) => moneyTag(story, amount);
  return [
    `Price ${write(step.branch.price)}`,
    `best total ${interval(step.least, step.most, write)}`,
  ];
}

/** @param {Spot[]} spots @param {StoryView} story */
function tableOf(spots, story) {
  const rows = spots
    .flatMap(({ step }) => step ?? [])
    .map(({ path, branch, least, most, trails }) => [
      path.map((price) => brief(price)).join(", then "),
      brief(branch.sold),
      brief(branch.revenue),
      spoken(least, most),
      trails.map((trail) => trail.title).join(", ") || "None",
    ]);
  const header = ["Prices", "Buyers at the last price", "They pay", "Best total", "Strategy"];
  return unseenTable(withCurrency(story, "The prices on the sale map"), header, rows);
}

/**
 * A plain curve, or one side by side for each trail that takes the step.
 * @param {SaleMapCache} saleMap @param {Step} step @param {number[]} from @param {number[]} to
 */
function joins(saleMap, { trails }, [x1, y1], [x2, y2]) {
  const middle = (x1 + x2) / 2;
  const curve = (/** @type {number} */ shift) =>
    `M${x1} ${y1 + shift}C${middle} ${y1 + shift} ${middle} ${y2 + shift} ${x2} ${y2 + shift}`;
  if (!trails.length) return [svg("path", { d: curve(0) })];
  return trails.map((trail, place) =>
    svg("path", {
      d: curve(0.32 * (place - (trails.length - 1) / 2)),
      stroke: trail.colour,
      "stroke-dasharray": DASHES[saleMap.trails.indexOf(trail)],
    }),
  );
}
