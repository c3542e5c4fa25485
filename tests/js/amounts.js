// For test_amounts.py: prints amounts as they are shown, and typed texts as they are read.

import { readFileSync } from "node:fs";

import { brief } from "../../assets/common/amounts.js";
import { readPrice } from "../../assets/stage/read-price.js";

const { amounts = [], texts = [] } = JSON.parse(readFileSync(0, "utf8"));
const shown = amounts.map(([amount, most]) => brief(amount, most));
const read = texts
  .map(readPrice)
  .map(({ price, error }) => price ?? error.split("Write ")[1] ?? null);
console.log(JSON.stringify({ shown, read }));
