// Reading a run that Python made: what everything looks like at a given step.

import { brief } from "../common/amounts.js";
import { FADING, LIVE, PAYING, SPENT } from "../common/paint-links.js";
import { BUYING, OWNER, TEMPTED, WAITING } from "../common/paint-nodes.js";

export const BEATS = 3;
export const BOUGHT = 2;
export const FALLEN = 3;

export class Timeline {
  constructor(graph, run) {
    Object.assign(this, { graph, run, last: run.rounds.length * BEATS });
    this.boughtIn = graph.nodes.map(() => Infinity);
    this.longest = graph.nodes.map((node) => brief(node.worth).length);
    this.paysNothing = [];
    const widen = (node, text) =>
      (this.longest[node] = Math.max(this.longest[node], brief(text).length));
    run.rounds.forEach((round, place) => {
      for (const node of round.buyers) {
        this.boughtIn[node] = place + 1;
        widen(node, this.paidBy(node));
        if (this.paidBy(node) === "0") this.paysNothing.push(node);
      }
      for (const [node, text] of round.falls) widen(node, text);
    });
  }

  paidBy(node) {
    const round = this.run.rounds[this.boughtIn[node] - 1];
    return round.paid?.[node] ?? round.price;
  }

  /**
   * `preview` answers "who would buy at this price next?". The moment's `free` holds those who got
   * the product for nothing, or would at that price. They are never lit as buyers.
   */
  at(step, preview = null, isAtRest = false) {
    const ended = isAtRest || step > this.last || Boolean(preview); // the last buyers are no longer lit
    step = Math.min(step, this.last);
    const number = Math.ceil(step / BEATS);
    const beat = step && step - BEATS * (number - 1);
    const sold = beat >= BOUGHT ? number : Math.max(0, number - 1); // rounds whose buyers have bought
    const settled = Math.floor(step / BEATS); // rounds whose values have fallen
    const lit = beat >= BOUGHT && !ended ? number : null;
    const moment = {
      number,
      beat,
      sold,
      settled,
      lit,
      preview,
      round: this.run.rounds[number - 1],
    };
    Object.assign(moment, this.values(settled, lit));
    moment.free = new Set(this.paysNothing.filter((node) => this.boughtIn[node] <= sold));
    moment.states = this.boughtIn.map((when, node) =>
      when === lit && !moment.free.has(node) ? BUYING : when <= sold ? OWNER : WAITING,
    );
    moment.states.forEach(
      (state, node) => state === OWNER && (moment.texts[node] = this.paidBy(node)),
    );
    preview?.buyers.forEach((node) => (moment.states[node] = TEMPTED));
    if (preview?.height === 0) preview.buyers.forEach((node) => moment.free.add(node));
    moment.links = this.graph.edges.map(({ from, to }) => {
      const when = Math.min(this.boughtIn[from], this.boughtIn[to]);
      const pays = moment.states[from] === BUYING || moment.states[to] === BUYING;
      if (when === lit && pays) return beat === FALLEN ? FADING : PAYING;
      return when <= sold ? SPENT : LIVE;
    });
    return moment;
  }

  /**
   * Show these people with a fallen value, in place of what the sale made of them.
   * @param {[number, string][]} fallen
   */
  showFallen(moment, fallen) {
    for (const [node, text] of fallen) {
      moment.states[node] = WAITING;
      moment.texts[node] = text;
      moment.was.set(node, this.graph.nodes[node].worth);
      moment.wasHeight.set(node, this.graph.nodes[node].height);
    }
  }

  values(settled, lit) {
    const texts = this.graph.nodes.map((node) => node.worth);
    const heights = this.graph.nodes.map((node) => node.height);
    const [was, wasHeight] = [new Map(), new Map()];
    for (let number = 1; number <= settled; number++) {
      for (const [node, text, height] of this.run.rounds[number - 1].falls) {
        if (number === lit) {
          was.set(node, texts[node]);
          wasHeight.set(node, heights[node]);
        }
        texts[node] = text;
        heights[node] = height;
      }
    }
    return { texts, heights, was, wasHeight };
  }
}
