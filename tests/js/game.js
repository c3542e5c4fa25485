// For test_game.py: reads a game and typed prices, and prints what they make.

import { readFileSync } from "node:fs";

import { readPrice } from "../../assets/stage/read-price.js";
import { merged, Sale } from "../../assets/stage/game.js";

const { games, typed } = JSON.parse(readFileSync(0, "utf8"));
const game = games.reduce(merged, undefined);
const prices = typed.map((text) => readPrice(text).price);
const sales = [...prices.keys(), prices.length].map(
  (count) => game && new Sale(game, prices.slice(0, count)),
);
const last = sales.at(-1);
console.log(
  JSON.stringify({
    run: last?.run(),
    review: last?.review() ?? null,
    over: last?.over,
    choices: sales.map((sale) => sale?.choices),
    previews: prices.map((price, place) => sales[place].preview(price)),
  }),
);
