// For test_sale_map.py: reads a graph and its map, and prints what the page shows after every sequence.

import { readFileSync } from "node:fs";

import { SaleMapCache } from "../../assets/explain/sale-map-cache.js";
import { lookAfter } from "../../assets/explain/state-look.js";
import { wholeTree } from "../../assets/explain/tree.js";

const { graph, levels } = JSON.parse(readFileSync(0, "utf8"));
const saleMap = new SaleMapCache();
saleMap.add(levels);
const shown = wholeTree(saleMap, Infinity).map(({ step: { path, least, most }, column, row }) => {
  const { states, texts } = lookAfter(graph, saleMap, path);
  return { path, least, most, column, row, states, texts };
});
console.log(JSON.stringify(shown));
