// @ts-check
// The seller's game, by looking prices up in pnc/views/seller.py's view. It never decides who buys.

import { ratio } from "../common/amounts.js";
import { exceeds, minus, plus, times } from "./exact.js";
import { beats, wouldBuy } from "./game-words.js";

/** @import { GameBranch, GameView, ReviewView, RunView, GameState, WhyView } from "../types/views.js" */
/**
 * A price in a state. It has no branch if nobody buys. `earned` includes its `revenue`.
 * @typedef {{ price: string, state: GameState, branch: GameBranch | null, sold: string,
 *   revenue: string, earned: string }} Move
 * @typedef {{ buyers: number[], height: number, says: string }} Preview
 */

const TALLEST = 2; // as in pnc/views/graph.py

/** A game after some prices. Where the game is not whole, it goes as far as is known. */
export class Sale {
  /** @param {GameView} game @param {string[]} prices */
  constructor(game, prices) {
    this.game = game;
    this.earned = "0";
    /** @type {Move[]} */
    this.moves = [];
    /** @type {GameState | undefined} where the prices lead, if that is known */
    this.state = game.states[game.start];
    for (const price of prices) {
      const move = this.#move(price);
      if (move) this.moves.push(move);
      this.earned = move?.earned ?? this.earned;
      this.state = move && this.#after(move);
    }
    /** Nobody who is left would pay anything. */
    this.over = prices.length > 0 && this.state?.prices?.length === 0;
  }

  /** The sensible prices, or undefined until the server has sent them. */
  get choices() {
    return this.state?.prices;
  }

  /** @param {string} price @returns {Preview | undefined} */
  preview(price) {
    const move = this.#move(price);
    const buyers = move?.branch?.buyers ?? [];
    return move && { buyers, height: this.#height(price), says: wouldBuy(this.game.story, move) };
  }

  /** @returns {RunView} */
  run() {
    const { id, title, colour, opening, rivals, story } = this.game;
    const rounds = this.moves.map((move, place) => ({
      number: place + 1,
      price: move.price,
      height: this.#height(move.price),
      sold: move.sold,
      revenue: move.revenue,
      total: move.earned,
      buyers: move.branch?.buyers ?? [],
      falls: move.branch?.falls ?? [],
      says: beats(story, move),
    }));
    return {
      id: [id, ...this.moves.map(({ price }) => price)].join(" "),
      strategy: "own",
      title,
      colour,
      rounds,
      count: rounds.length,
      revenue: this.earned,
      opening,
      closing: this.over && this.state?.highest ? "Nobody who is left would pay anything." : "",
      ...(rivals && { why: this.moves.map((move) => this.#why(move)) }),
    };
  }

  /** Only a game with best totals has one. @returns {ReviewView | undefined} */
  review() {
    const { rivals, states, start } = this.game;
    if (!rivals) return undefined;
    const optimum = bestOf(states[start]);
    let reach = optimum;
    const verdicts = this.moves.map((move) => {
      const { posted, choices } = this.#why(move);
      const cost = minus(reach, posted[1]);
      const better =
        cost === "0" ? null : (choices.find(([, best]) => best === reach)?.[0] ?? null);
      reach = posted[1];
      return { price: move.price, sold: move.sold, cost: exactly(cost), better };
    });
    const revenue = this.earned;
    return { revenue, optimum: exactly(optimum), reach: exactly(reach), verdicts, rivals };
  }

  /** One optimal sequence from the start. A game without best totals has none. */
  bestPrices() {
    const { rivals, states, start } = this.game;
    const prices = [];
    for (let state = states[start]; rivals && bestOf(state) !== "0";) {
      const branch = state.branches.find(
        ({ price, sold, next }) => plus(times(price, sold), bestOf(states[next])) === state.best,
      );
      if (!branch) throw new TypeError("A state's best total is that of one of its branches.");
      prices.push(branch.price);
      state = states[branch.next];
    }
    return prices;
  }

  /** @param {string} price @returns {Move | undefined} */
  #move(price) {
    const { state } = this;
    if (!state) return undefined;
    /** @param {GameBranch} each */
    const covers = (each) =>
      !exceeds(price, each.price) && (each.above === undefined || exceeds(price, each.above));
    const tooHigh = state.highest === null || exceeds(price, state.highest);
    const branch = tooHigh ? null : state.branches.find(covers);
    if (branch === undefined) return undefined;
    const sold = branch?.sold ?? "0";
    const revenue = times(price, sold);
    return { price, state, branch, sold, revenue, earned: plus(this.earned, revenue) };
  }

  /** @param {Move} move @returns {GameState | undefined} */
  #after({ state, branch }) {
    return branch ? this.game.states[branch.next] : state;
  }

  /** @param {Move} move @returns {WhyView} */
  #why(move) {
    const before = minus(move.earned, move.revenue);
    /** @param {GameBranch} branch @returns {[string, string]} */
    const choice = ({ price, sold, next }) => [
      price,
      plus(plus(before, times(price, sold)), bestOf(this.game.states[next])),
    ];
    return {
      posted: [move.price, plus(move.earned, bestOf(this.#after(move)))],
      choices: move.state.branches.filter(({ price }) => price !== "0").map(choice),
    };
  }

  /** @param {string} price */
  #height(price) {
    return Math.min(TALLEST, ratio(price, this.game.top));
  }
}

/**
 * All that two views of a game hold, so that a late answer takes nothing away.
 * @param {GameView | undefined} known @param {GameView} news @returns {GameView}
 */
export function merged(known, news) {
  if (news.whole || known?.id !== news.id) return news;
  const states = { ...known.states };
  for (const [name, state] of Object.entries(news.states)) {
    const all = [...(states[name]?.branches ?? []), ...state.branches];
    const branches = [...new Map(all.map((each) => [each.price, each])).values()];
    states[name] = { ...states[name], ...state, branches };
  }
  return { ...news, states };
}

/** @param {GameState | undefined} state */
function bestOf(state) {
  if (state?.best === undefined) throw new TypeError("A game with rivals has every best total.");
  return state.best;
}

/** @param {string} amount @returns {[string, string]} */
function exactly(amount) {
  return [amount, amount];
}
