import assert from "node:assert/strict";
import { test } from "node:test";

import { SaleMapCache } from "../../assets/explain/sale-map-cache.js";
import { bands, labelled } from "../../assets/explain/curve-geometry.js";
import { placeTags } from "../../assets/explain/place-tags.js";
import { reason } from "../../assets/explain/reasons.js";
import { removalsOf, sorted } from "../../assets/explain/removals.js";
import { openedTree, wholeTree } from "../../assets/explain/tree.js";
import { story } from "./no-story.js";

/** One level, from [price, least, most], in which each price sells to one person. */
function level(after, ...branches) {
  const branch = ([price, least, most = least]) => {
    const amounts = { price: `${price}`, revenue: `${price}`, least: `${least}`, most: `${most}` };
    return { ...amounts, sold: "1", marginal: [], next: null };
  };
  return { after, states: { 0: branches.map(branch) } };
}

function mapOf(...levels) {
  const saleMap = new SaleMapCache();
  levels.forEach((each) => saleMap.add(each));
  return saleMap;
}

const said = (saleMap, ...path) => reason(story, saleMap, saleMap.steps(path));

test("a long level keeps its best, marked and chosen prices, and counts the rest", () => {
  const prices = Array.from({ length: 30 }, (_, place) => [30 - place, 100 - Math.abs(place - 10)]);
  const saleMap = mapOf(level([], ...prices));
  saleMap.trails = [{ prices: ["30"], revenue: "0" }];
  const column = (unfolded) =>
    openedTree(saleMap, ["2"], 5, unfolded).map((spot) => spot.step?.branch.price ?? spot.hidden);
  assert.equal(wholeTree(saleMap, 50), null);
  assert.deepEqual(column(new Map()), ["30", "21", "20", "2", 26]);
  assert.equal(column(new Map([["", 40]])).length, 30);
});

test("a level that comes later joins the tree, with totals for the whole sale", () => {
  const saleMap = mapOf(level([], [5, 13], [3, 14]));
  assert.equal(saleMap.level(["5"]), undefined);
  saleMap.add(level(["5"], [2, 8], [1, 5]));
  assert.match(said(saleMap), /^Start at price 3, .* earn 14\. Start at 5, .* at most 13\.$/);
  assert.match(said(saleMap, "5", "1"), /10, which is 3 less than with price 2\.$/);
});

test("only a proof makes a price the best", () => {
  const open = mapOf(level([], [9, 20, 30], [7, 25, 28], [2, 10, 22]));
  assert.match(said(open), /^No first price is proved best\. .* is 7: .* between 25 and 28/);
  assert.match(said(open, "7"), /not proved/);
  assert.match(said(open, "2"), /at least 3 less than with price 7/);
  assert.match(said(mapOf(level([], [9, 20, 25], [7, 25, 28])), "7"), /no other price/);
});

test("a level shows the best that is known: a strategy's revenue, and the lowest bound", () => {
  const saleMap = mapOf(level([], [9, 20, 30], [7, 25, 28]), level(["9"], [2, 5, 21]));
  Object.assign(saleMap, { trails: [{ prices: ["9", "2"], revenue: "26" }], ceiling: "29" });
  const totals = (steps) => steps.map(({ least, most }) => `${least} ${most}`);
  assert.deepEqual(totals(saleMap.choices()), ["26 29", "25 28"]);
  assert.deepEqual(totals(saleMap.steps(["9", "2"])), ["26 29", "26 29"]);
});

test("a price that ties with the optimal strategy's has its mark, and a worse one after it has not", () => {
  const saleMap = mapOf(level([], [9, 20], [7, 20], [2, 19]), level(["7"], [5, 12], [3, 13]));
  const trails = [{ prices: ["9", "5"], revenue: "20", isOptimal: true }];
  Object.assign(saleMap, { trails, ceiling: "20" });
  const marks = (...path) =>
    saleMap.choices(saleMap.steps(path).at(-1)).map((step) => step.trails.length);
  assert.deepEqual(
    [marks(), marks("7")],
    [
      [1, 1, 0],
      [0, 1],
    ],
  );
  assert.match(said(saleMap, "7"), /price 9 is just as good/);
  assert.match(said(saleMap, "9"), /price 7 is just as good/);
  saleMap.ceiling = "21";
  assert.deepEqual(marks(), [1, 0, 0]);
});

test("every link is listed and sorts exactly, and one not worked out comes last", () => {
  const nodes = ["2", "10", "a", "b", "c"].map((label) => ({ label, worth: "1" }));
  const edges = ["1/3", "0.3", "10", "9"].map((weight, from) => ({ from, to: 4, weight }));
  const effect = (name, sign, change) => ({ subject: ["c", name], sign, change });
  const known = [effect("10", -1, "2"), effect("a", 1, "1/2"), effect("b", 0, "0")];
  const { links } = removalsOf({ nodes, edges }, { people: [], links: known });
  const order = (by, falling) =>
    sorted(links, { by, falling })
      .map((row) => row.amount)
      .join(" ");
  assert.equal(order("change", false), "0.3 9 10 1/3");
  assert.equal(order("change", true), "10 9 0.3 1/3");
  assert.equal(order("amount", true), "10 9 1/3 0.3");
});

test("every click on the curve goes to the nearest point", () => {
  assert.deepEqual(bands([0, 0.25, 1], 0.125), [
    { left: -0.125, width: 0.25 },
    { left: 0.125, width: 0.5 },
    { left: 0.625, width: 0.5 },
  ]);
});

test("of labels that would collide, the present amount's stays, or else the shortest", () => {
  const labels = [0, 9.75, 10, 20].map((amount) => ({ text: `${amount}`, share: amount / 20 }));
  assert.deepEqual(labelled(labels, 1), new Set([0, 1, 3]));
  assert.deepEqual(labelled(labels, 0), new Set([0, 2, 3]));
});

test("a tag stays on the canvas, on its own person, and off names and other people", () => {
  const names = [{ node: 1, x: 190, y: 70, w: 30, h: 14 }];
  const frame = { xs: [150, 190], ys: [100, 100], radius: 20, width: 200, height: 200, names };
  const tag = (node, x) => ({ node, x, y: 100, w: 30, h: 10 });
  const placed = placeTags(frame, [tag(0, 150), tag(1, 190), tag(null, 170), tag(null, 260)]);
  assert.deepEqual(
    placed.map(({ node, x, y }) => [node, x, y]),
    [
      [0, 150, 80],
      [1, 185, 120],
    ],
  );
  const others = [70, 130].map((y) => ({ node: 1, x: 150, y, w: 30, h: 14 }));
  assert.deepEqual(placeTags({ ...frame, names: others }, [tag(0, 150)]), []);
  assert.equal(placeTags({ ...frame, radius: 4 }, [tag(null, 160)]).length, 1);
});
