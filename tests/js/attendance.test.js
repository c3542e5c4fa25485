import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { LocalStore } from "../../assets/app/local-store.js";
import { Entry } from "../../assets/classroom/contest/entry.js";
import { Attendance } from "../../assets/classroom/room/attendance.js";
import { keptTicket } from "../../assets/classroom/room/tickets.js";
import { storage } from "./storage.js";

const FROZEN = JSON.parse(readFileSync(new URL("../data/frozen/contest-1.json", import.meta.url)));
const CODE = "GW9S2B";
const TICKET = FROZEN[`ticket:${CODE}`];
const KEPT = JSON.stringify(TICKET);
const LOST = { view: { error: "No such room.", room: "missing" } };
const ENDED = { view: { error: "This room has ended.", room: "ended" } };

function seated(changes = {}, error = "") {
  const seat = {
    kind: "contest",
    nickname: "Ann",
    game: TICKET.heat,
    open: true,
    entry: ["2"],
    receipt: "r",
  };
  return { view: { error, room: "found", seat: { ...seat, seconds: null, ...changes } } };
}

/** A phone that holds this record, and a room that gives these replies in turn. */
function phone(context, record, replies, room = Infinity) {
  context.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const held = storage(record ? { [`pnc-progress:ticket:${CODE}`]: record } : {}, room);
  const sent = [];
  const send = async (request, unwanted) => {
    sent.push(request);
    const hang = (_, reject) => unwanted.addEventListener("abort", reject);
    return replies.shift() ?? new Promise(hang);
  };
  const wait = async (seconds) => {
    context.mock.timers.tick(1000 * seconds);
    await new Promise(setImmediate);
  };
  const store = new LocalStore(() => held);
  const attendance = new Attendance(send, store, () => {});
  const entry = (attendance.roles.contest = new Entry(attendance));
  return { attendance, entry, store, sent, wait };
}

test("a ticket of the first version is sent whole, and gains a receipt", async (context) => {
  const { attendance, store, sent } = phone(context, KEPT, [seated()]);
  await attendance.arrive(CODE);
  assert.deepEqual([sent[0].code, sent[0].ticket], [CODE, TICKET]);
  assert.deepEqual(keptTicket(store, CODE), { ...TICKET, version: 2, receipt: "r" });
});

test("a damaged ticket is as none", async (context) => {
  const { attendance, sent } = phone(context, JSON.stringify({ ...TICKET, prices: 1 }), [LOST]);
  await attendance.arrive(CODE);
  assert.deepEqual([sent[0].ticket, attendance.error], [null, "No such room."]);
});

test("a phone follows the room through a restart, the close and a new game", async (context) => {
  const next = seated({ game: "next", entry: null });
  const replies = [seated(), LOST, seated(), seated({ open: false }), next];
  const { attendance, entry, sent, wait } = phone(context, KEPT, replies);
  await attendance.arrive(CODE);
  const states = [];
  while (replies.length && states.length < 9) {
    await wait(5);
    states.push([attendance.isLost, entry.isOpen, entry.isPlaying]);
  }
  assert.deepEqual(states, [
    [true, true, false],
    [false, true, false],
    [false, false, false],
    [false, true, true],
  ]);
  assert.deepEqual([sent[2].ticket.submitted, sent[2].ticket.receipt], [true, "r"]);
  assert.deepEqual([attendance.error, attendance.ticket.prices], ["", []]);
});

test("an entry that is submitted while the room is away goes when it is back", async (context) => {
  const replies = [seated({ entry: null }), LOST, LOST, seated()];
  const { attendance, entry, sent, wait } = phone(context, KEPT, replies);
  await attendance.arrive(CODE);
  await wait(5);
  await entry.submit();
  await wait(5);
  assert.deepEqual([sent[3].ticket.submitted, attendance.seat.entry], [true, ["2"]]);
});

test("the timer stops the game with no word from the server", async (context) => {
  const { attendance, entry, wait } = phone(context, KEPT, [seated({ entry: null, seconds: 30 })]);
  await attendance.arrive(CODE);
  await wait(29);
  assert.equal(entry.isPlaying, true);
  await wait(1);
  assert.equal(entry.isPlaying, false);
});

test("a room that is long lost is asked for less often, and found again", async (context) => {
  const replies = [...Array(160).fill(LOST), seated()];
  const { attendance, sent, wait } = phone(context, KEPT, replies);
  await attendance.arrive(CODE);
  for (let count = 0; count < 160; count++) await wait(5);
  assert.ok(sent.length < 155);
  for (let count = 0; count < 10; count++) await wait(31);
  assert.deepEqual([attendance.isLost, attendance.error], [false, ""]);
});

test("a phone stops asking for a contest that has ended, or a wrong code", async (context) => {
  const { attendance, sent, wait } = phone(context, KEPT, [seated(), ENDED, LOST]);
  await attendance.arrive(CODE);
  for (let count = 0; count < 3; count++) await wait(60);
  assert.deepEqual([sent.length, attendance.seat, attendance.error], [2, null, ENDED.view.error]);
  await attendance.join("WRONG", "Ann");
  await wait(60);
  assert.deepEqual([sent.length, attendance.isLost], [3, false]);
});

test("a refused nickname is not kept, and its refusal outlasts a poll", async (context) => {
  const replies = [seated(), seated({}, "Type a nickname."), seated(), seated({ nickname: "Al" })];
  const { attendance, sent, wait } = phone(context, KEPT, replies);
  await attendance.arrive(CODE);
  await attendance.rename(" ");
  await wait(5);
  assert.deepEqual([sent[2].new_nickname, sent[2].ticket.nickname], [undefined, "Ann"]);
  assert.equal(attendance.error, "Type a nickname.");
  await attendance.rename("Al");
  assert.deepEqual([attendance.error, attendance.ticket.nickname], ["", "Al"]);
});

test("Join replaces a question that hangs, and says if it cannot be stored", async (context) => {
  const { attendance, entry } = phone(context, null, [null, seated({ entry: null })], 0);
  await Promise.all([attendance.arrive(CODE), attendance.join(CODE, "Ann")]);
  const { isAsking, isKept } = attendance;
  assert.deepEqual([entry.isPlaying, isAsking, isKept], [true, false, false]);
});
