import assert from "node:assert/strict";
import { test } from "node:test";

import { Client } from "../../assets/app/client.js";
import { LocalStore } from "../../assets/app/local-store.js";
import { Tab } from "../../assets/app/tab.js";
import { storage } from "./storage.js";

const WORDS = "pnc-progress:test:words";

/** A stand-in for Python, whose one record is a text that actions add to. */
function python({ action, records, work, params }) {
  if (!(WORDS in records)) return { needs: WORDS };
  const reply = { work: work ?? { view_version: "a" }, params, reads: [WORDS], refusal: "" };
  const before = records[WORDS] ?? "";
  if (!action || action.do === "download") return reply;
  const text = action.do === "restore words" ? action.snapshot : before + action.word;
  return {
    ...reply,
    writes: { [WORDS]: text },
    undo: { history: `words ${WORDS}`, snapshot: before },
  };
}

/** A tab whose requests wait until `answer` is called. */
function open(local = storage(), session = storage(), address = "/", answering = python) {
  const [waiting, shown] = [[], []];
  const client = new Client(new Tab(() => session, address, false), new LocalStore(() => local), {
    ask: (request, unwanted) =>
      new Promise((resolve, reject) => {
        unwanted.addEventListener("abort", () => reject(unwanted.reason));
        waiting.push(() => resolve(structuredClone(answering(request))));
      }),
    show: (entry) => shown.push([entry.action?.word ?? entry.action?.do, local.items[WORDS]]),
  });
  const answer = async (most = Infinity) => {
    for (let count = 0; count < most; count++) {
      await new Promise(setImmediate);
      if (!waiting.length) break;
      waiting.shift()();
    }
    await new Promise(setImmediate);
  };
  client.page = "play";
  client.refresh();
  const add = (word, options) => client.send({ do: "add", word }, options);
  return { client, add, answer, shown, local, session };
}

test("actions are carried out in order, and stored before they are shown", async () => {
  const { add, answer, shown } = open();
  for (const word of "ab") add(word);
  await answer();
  assert.deepEqual(shown.slice(-2), [
    ["a", "a"],
    ["b", "ab"],
  ]);
});

test("a change that another tab got in front of is made again on top of it", async () => {
  const one = open();
  const other = open(one.local);
  await one.answer();
  await other.answer();
  one.add("a");
  other.add("b");
  await other.answer();
  await one.answer();
  assert.equal(one.local.items[WORDS], "ba");
});

test("a reload carries out what was unanswered, once, but no download", async () => {
  const before = open();
  await before.answer();
  for (const word of "abc") before.add(word);
  before.client.send({ do: "download" });
  await before.answer(1);
  const after = open(before.local, before.session);
  await after.answer();
  assert.deepEqual(after.shown, [
    ["b", "ab"],
    ["c", "abc"],
  ]);
  assert.equal(open(before.local, before.session, "/?example=karate").client.tab.work, null);
});

test("a file that is asked for three times without an answer comes once", async () => {
  const { client, answer, shown } = open();
  await answer();
  for (let count = 0; count < 3; count++) client.send({ do: "download" });
  await answer();
  assert.equal(shown.filter(([kind]) => kind === "download").length, 1);
});

test("an action does not wait for a poll", async () => {
  const { client, add, answer, shown } = open();
  await answer();
  client.refresh(true);
  add("a");
  await answer();
  assert.deepEqual(shown.slice(1), [["a", "a"]]);
});

test("typing sends only the latest that waits, and is one step for Undo", async () => {
  const { client, add, answer, local } = open();
  const travel = async (way) => {
    client.send({ do: way, history: `words ${WORDS}` });
    await answer();
    return local.items[WORDS];
  };
  await answer();
  add("x");
  await answer();
  for (const word of "abc") add(word, { field: "caption", isTyping: true });
  const seen = [];
  for (const way of ["undo", "undo", "undo", "redo", "redo", "redo"]) seen.push(await travel(way));
  assert.deepEqual(seen, ["x", "", "", "x", "xac", "xac"]);
  client.follow(WORDS); // another tab has changed it, which Undo must not take back
  assert.equal(await travel("undo"), "xac");
});

test("a late reply leaves the step and the place that the clicker has reached", async () => {
  const { client, add, answer } = open();
  await answer();
  add("a");
  client.tab.work.step = 5;
  client.tab.page("play").params.scene = "3";
  await answer();
  assert.deepEqual([client.tab.work.step, client.tab.page("play").params], [5, { scene: "3" }]);
});

test("an action that waits is about the place where it was made", async () => {
  const asked = [];
  const { client, add, answer } = open(storage(), storage(), "/", (request) => {
    if (request.action) asked.push([request.params, request.work.step]);
    return python(request);
  });
  await answer();
  for (const step of [1, 2, 3]) {
    add("a");
    client.setParams({ scene: `${step}` });
    client.setStep(step);
  }
  await answer();
  assert.deepEqual(asked, [
    [{}, undefined],
    [{ scene: "1" }, 1],
    [{ scene: "2" }, 2],
  ]);
  assert.deepEqual([client.tab.page("play").params, client.tab.work.step], [{ scene: "3" }, 3]);
});

test("a state that the server cannot read does not outlast a reload", async () => {
  let answering = python;
  const before = open(storage(), storage(), "/", (request) => answering(request));
  await before.answer();
  answering = () => ({ error: "Reload the page." });
  before.client.refresh();
  await before.answer();
  assert.equal(open(before.local, before.session).client.tab.work, null);
});

test("a network that is opened twice is kept once", async () => {
  let opened = 0;
  const opening = () => {
    const key = `${++opened}.0`;
    const record = JSON.stringify({ version: 1, title: "A", code: "1.x", time: opened });
    return { work: { network: { key } }, reads: [], writes: { [`pnc-network:${key}`]: record } };
  };
  const local = storage();
  await open(local, storage(), "/", opening).answer();
  const second = open(local, storage(), "/", opening);
  await second.answer();
  assert.deepEqual(Object.keys(local.items), ["pnc-network:1.0"]);
  assert.equal(second.client.tab.work.network.key, "1.0");
});

test("a new place takes nothing from the clicks that were made on the way to it", async () => {
  const going = (request) => ({
    ...python({ ...request, action: null }),
    ...(request.action && { params: { lesson: "split", scene: "1" }, is_new_place: true }),
  });
  const { client, answer } = open(storage(), storage(), "/", going);
  await answer();
  const page = client.tab.page("play");
  page.params = { lesson: "model", scene: "1" };
  client.send({ do: "go to" });
  Object.assign(page.params, { scene: "2", at: "3" });
  await answer();
  assert.deepEqual(page.params, { lesson: "split", scene: "1" });
});
