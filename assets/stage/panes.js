// @ts-check
// The stage's one or two panes, side by side. An upright phone shows one, and the other's figures.

import { el } from "../common/dom.js";
import { prefersStillness } from "../common/theme.js";
import { Pane } from "./pane.js";

/** @import { CoinsView, GraphView, RunView } from "../types/views.js" */
/** @typedef {{ select(node: number | null): void, pickBar(node: number): void, toggleWhy(): void }} Listeners */

const ANIMATION_MILLISECONDS = 550;
const MOST_ANIMATED = 1500; // consumers and links

export class Panes {
  /** @type {Pane[]} */
  all = [];
  root = el("div", { class: "pnc-panes" });
  frontPlace = 0;
  animation = 0;
  isSmall = true;

  /** @param {Listeners} listeners */
  constructor(listeners) {
    this.listeners = listeners;
  }

  get front() {
    return this.all[this.frontPlace];
  }

  /**
   * @param {{ graph: GraphView, boxes?: object[], coins?: (CoinsView | null)[], game?: object, isChallenge?: boolean }} scene
   * @param {RunView[]} runs @param {string} wordiest  of the narrations to come
   */
  load({ graph, boxes = [], coins = [], game, isChallenge }, runs, wordiest) {
    const { all } = this;
    while (all.length > runs.length) all.pop()?.root.remove();
    while (all.length < runs.length) this.#add();
    const counts = runs.map((run) => run.count);
    all.forEach((pane, place) => {
      pane.load(graph, runs[place], boxes, game ? null : coins[place]);
      pane.narration.makeRoomFor(wordiest);
      pane.round.role = place === counts.indexOf(Math.max(...counts)) ? "status" : null;
      pane.round.ariaLive = isChallenge ? "off" : null; // the verdict says where the game stands
    });
    this.isSmall = graph.nodes.length + graph.edges.length <= MOST_ANIMATED;
    this.#bringForward(game || runs.length < 2 ? 0 : this.frontPlace);
  }

  /** Catch up with a new size or theme. */
  measure() {
    for (const { view, bars } of this.all) [view, bars].forEach((part) => part.measure());
  }

  /** @param {boolean} animated @param {boolean} swelling  buyers grow for a moment */
  paint(animated, swelling) {
    cancelAnimationFrame(this.animation);
    const [moving, started] = [animated && this.isSmall && !prefersStillness(), performance.now()];
    const paint = () => {
      const time = moving ? Math.min(1, (performance.now() - started) / ANIMATION_MILLISECONDS) : 1;
      for (const pane of this.all)
        pane.paint(time * (2 - time), swelling ? 0.25 * Math.sin(Math.PI * time) : 0);
      if (time < 1) this.animation = requestAnimationFrame(paint);
    };
    paint();
  }

  #add() {
    const place = this.all.length;
    const pane = new Pane({
      ...this.listeners,
      everyBars: () => this.all.map((each) => each.bars),
      bringForward: () => {
        this.#bringForward(place);
        this.all[1 - place].showButton.focus();
      },
    });
    this.all.push(pane);
    this.root.append(pane.root);
  }

  /** @param {number} place */
  #bringForward(place) {
    this.frontPlace = place;
    for (const pane of this.all) pane.root.classList.toggle("pnc-behind", pane !== this.front);
  }
}
