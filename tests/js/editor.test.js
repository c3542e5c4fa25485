import assert from "node:assert/strict";
import { test } from "node:test";

import { oncePerDoubleClick } from "../../assets/editor/clicks.js";
import { unusedName } from "../../assets/editor/draft.js";
import { Entries } from "../../assets/editor/entries.js";
import { Lines } from "../../assets/editor/lines.js";
import { Sender } from "../../assets/editor/sender.js";
import { intrinsicValueOf, weightOf } from "../../assets/editor/subjects.js";
import { LINKS } from "../../assets/editor/tables.js";

const VALUE = intrinsicValueOf({ label: "Ann", intrinsic: "0" });

/** `answer(error)` is Python taking the oldest pending message. */
function editor() {
  const queue = [];
  const send = (action, options) => queue.push({ action, ...options });
  const sender = new Sender({ send, tab: { queue } }, () => {});
  const answer = (error = "") => queue.shift().answered?.(error);
  const entries = new Entries(sender, () => {});
  const lines = Object.assign(new Lines(entries), { text: "A B" });
  const enter = (text) => {
    entries.type(lines, text);
    entries.enter(lines);
  };
  return { sender, entries, answer, lines, enter };
}

test("typed text is sent once, and then the field follows the network again", () => {
  const { sender, entries, answer } = editor();
  entries.type(VALUE, "7");
  entries.enter(VALUE);
  entries.sendTyped();
  assert.deepEqual(sender.pending(), [{ do: "value", name: "Ann", value: "7" }]);
  answer();
  assert.equal(entries.of(VALUE), undefined);
});

test("refused text stays through other edits, until it is mended", () => {
  const { sender, entries, answer } = editor();
  entries.type(VALUE, "lots");
  entries.enter(VALUE);
  sender.send({ do: "move", name: "Ann", x: 1, y: 1 });
  answer("Not a number.");
  answer();
  assert.equal(sender.error, "Not a number.");
  sender.step("undo");
  answer();
  entries.sendTyped();
  assert.deepEqual(sender.pending(), []);
  assert.deepEqual([entries.of(VALUE).text, entries.of(VALUE).error], ["lots", "Not a number."]);
  entries.type(VALUE, "3");
  entries.enter(VALUE);
  answer();
  assert.deepEqual([entries.of(VALUE), sender.error], [undefined, ""]);
});

for (const error of ["", "Refused."])
  test(`a late answer ("${error}") leaves newer typing alone`, () => {
    const { entries, answer } = editor();
    entries.type(VALUE, "1");
    entries.enter(VALUE);
    entries.type(VALUE, "12");
    answer(error);
    assert.deepEqual([entries.of(VALUE).text, entries.of(VALUE).isNew], ["12", true]);
  });

test("a link is one subject from either end, whatever its names hold", () => {
  const key = (a, b) => weightOf({ a, b, weight: "1" }).key;
  assert.equal(key("a", "b"), key("b", "a"));
  assert.notEqual(key("a,b", "c"), key("a", "b,c"));
});

test("a blank weight is left for Python to decide", () => {
  assert.equal(LINKS.addition.edit(["a", "b", " "]).weight, null);
});

for (const [error, base] of [
  ["", "A B\nC D"],
  ["Refused.", "A B"],
])
  test(`lines that wait behind others ("${error}") start from the last accepted text`, () => {
    const { sender, answer, enter } = editor();
    enter("A B\nC D");
    enter("A B\nE F");
    answer(error);
    assert.deepEqual(sender.pending(), [{ do: "text", text: "A B\nE F", base }]);
  });

test("refused lines wait with their own network, and keep the text that they started from", () => {
  const fields = {};
  const first = editor();
  first.lines.park(fields, "example", true);
  first.enter("A B lots");
  first.answer("Not a number.");
  first.lines.park(fields, "example", false);
  first.lines.park(fields, "edited example", false);
  assert.equal(first.lines.park(fields, "example", true), false);
  assert.equal(first.entries.of(first.lines), undefined);

  const { sender, lines, answer, enter } = editor(); // after a reload
  lines.text = "A B 5";
  assert.equal(lines.park(fields, "edited example", true), true);
  enter("A B 2");
  assert.equal(sender.pending()[0].base, "A B");
  answer();
  lines.park(fields, "edited example", false);
  assert.deepEqual(fields, {});
});

test("a double click or a double tap acts once", () => {
  const removed = [];
  const remove = oncePerDoubleClick((name) => removed.push(name));
  remove({ detail: 1, timeStamp: 0 }, "first");
  remove({ detail: 1, timeStamp: 150 }, "second tap");
  remove({ detail: 2, timeStamp: 480 }, "slow second click");
  remove({ detail: 1, timeStamp: 1200 }, "next");
  assert.deepEqual(removed, ["first", "next"]);
});

test("new names fill gaps, and go on past Z", () => {
  const named = (names) => ({ nodes: [...names].map((label) => ({ label })) });
  assert.equal(unusedName(named("AC")), "B");
  assert.equal(unusedName(named("ABCDEFGHIJKLMNOPQRSTUVWXYZ")), "A2");
});
