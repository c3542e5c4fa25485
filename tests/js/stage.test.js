import assert from "node:assert/strict";
import { test } from "node:test";

import { PAYING, SPENT } from "../../assets/common/paint-links.js";
import { BUYING, OWNER, WAITING } from "../../assets/common/paint-nodes.js";
import { money } from "../../assets/common/story.js";
import { ticksUpTo } from "../../assets/stage/axis.js";
import { clearOf } from "../../assets/stage/bar-geometry.js";
import { explain } from "../../assets/stage/explanation.js";
import { longestNarration } from "../../assets/stage/narration.js";
import { Timeline } from "../../assets/stage/timeline.js";
import { story } from "./no-story.js";

test("ticks are round, and never more than there is room for", () => {
  const texts = (top, most) => ticksUpTo(top, most).map(({ text }) => text);
  assert.deepEqual(texts("158", 5), ["0", "50", "100", "150"]);
  assert.deepEqual(texts("2", 5), ["0", "1", "2"]);
  assert.deepEqual(texts("2/3", 3), ["0", "0.2", "0.4", "0.6"]);
  assert.deepEqual(texts("9".repeat(400), 2), ["0", "5e399", "1e400"]);
  assert.deepEqual(texts("48", 0.5), ["0", "20", "40"]);
});

test("a caption keeps clear of the price line", () => {
  const box = { y: 100, h: 100 };
  assert.deepEqual(clearOf(box, 150), { middle: 175, h: 50 });
  assert.deepEqual(clearOf(box, 180), { middle: 140, h: 80 });
  assert.deepEqual(clearOf(box, 100), { middle: 150, h: 100 });
});

test("room is made for the longest words that can be shown", () => {
  const run = {
    opening: "Hello.",
    rounds: [{ says: ["Price 3.", "A buys.", "B loses 1."] }],
    closing: "End.",
  };
  assert.equal(longestNarration([run]), "A buys. B loses 1. End.");
  assert.equal(longestNarration([run], [{ says: "Look." }]), "Look.");
  assert.equal(longestNarration([run], [{ says: "Look." }, {}]), "A buys. B loses 1. End.");
});

test("an owner's value is stated only where their round is shown by itself", () => {
  const nodes = ["A", "B"].map((label) => ({ label, intrinsic: "1", worth: "3", height: 1 }));
  const graph = { nodes, edges: [{ from: 0, to: 1, weight: "2" }], story };
  const rounds = [
    { number: 1, price: "3", buyers: [0], falls: [[1, "1", 0.3]] },
    { number: 9, price: "0", buyers: [1], falls: [], paid: { 1: "1/2" } },
  ];
  const timeline = new Timeline(graph, { rounds });
  const [alone, merged] = [0, 1].map((node) => explain(timeline, timeline.at(6), node));
  assert.equal(alone.headline, " paid 3 in round 1, when it was worth 3 to them:");
  assert.equal(alone.sum, "1 intrinsic + 2 for B");
  assert.deepEqual([merged.headline, merged.sum], [" paid 1/2 in one of the last rounds.", ""]);
});

test("at price 0 nobody is lit as a buyer and no link pays", () => {
  const nodes = ["A", "B", "C"].map((label) => ({ label, worth: "2", height: 1 }));
  const edges = [
    { from: 0, to: 1 },
    { from: 1, to: 2 },
  ];
  const rounds = [
    { price: "2", buyers: [0], falls: [] },
    { price: "0", buyers: [1, 2], falls: [] },
  ];
  const timeline = new Timeline({ nodes, edges }, { rounds });
  assert.deepEqual([timeline.at(2).states[0], timeline.at(2).links[0]], [BUYING, PAYING]);
  assert.deepEqual([timeline.at(4).states[1], timeline.at(4).free.size], [WAITING, 0]);
  for (const { states, links, texts, free } of [timeline.at(5), timeline.at(6)]) {
    assert.deepEqual(
      [states, links],
      [
        [OWNER, OWNER, OWNER],
        [SPENT, SPENT],
      ],
    );
    assert.deepEqual(
      [texts, [...free]],
      [
        ["2", "0", "0"],
        [1, 2],
      ],
    );
  }
});

test("only a plain sign has cents, as in Python", () => {
  const written = (around) => ["1200.5", "0.125", "2"].map((each) => money({ around }, each));
  assert.deepEqual(written(["$", ""]), ["$1,200.50", "$0.125", "$2"]);
  assert.deepEqual(written(["£", "m"]), ["£1,200.5m", "£0.125m", "£2m"]);
});
