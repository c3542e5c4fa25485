import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { LocalStore } from "../../assets/app/local-store.js";
import { Attendance } from "../../assets/classroom/attendance.js";
import { storage } from "./storage.js";

const FROZEN = JSON.parse(readFileSync(new URL("../data/frozen/contest-1.json", import.meta.url)));
const CODE = "GW9S2B";
const TICKET = FROZEN[`ticket:${CODE}`];
const LOST = { view: { error: "No such room." } };

function seated(changes = {}) {
  const seat = { nickname: "Ann", game: TICKET.heat, open: true, entry: ["2"], missed: false };
  return { view: { error: "", seat: { ...seat, says: "", ...changes } } };
}

/** A phone that holds this record, and a room that gives these replies in turn. */
function phone(context, record, replies, room = Infinity) {
  context.mock.timers.enable({ apis: ["setTimeout"] });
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
  return { attendance: new Attendance(send, new LocalStore(() => held), () => {}), sent, wait };
}

test("a ticket of the first version is sent whole, with the link's key", async (context) => {
  const { attendance, sent } = phone(context, JSON.stringify(TICKET), [seated()]);
  await attendance.arrive(CODE, "key");
  assert.deepEqual(sent, [{ page: "join", code: CODE, key: "key", ticket: TICKET }]);
});

test("a damaged ticket is as none", async (context) => {
  const { attendance, sent } = phone(context, JSON.stringify({ ...TICKET, prices: 1 }), [LOST]);
  await attendance.arrive(CODE, "");
  assert.deepEqual([sent[0].ticket, attendance.error], [null, "No such room."]);
});

test("an entry is sent again, unseen, through a restart and until the close", async (context) => {
  const replies = [seated(), LOST, seated(), seated({ open: false })];
  const { attendance, sent, wait } = phone(context, JSON.stringify(TICKET), replies);
  await attendance.arrive(CODE, "");
  for (let minutes = 0; minutes < 6; minutes++) await wait(60);
  assert.deepEqual([sent.length, attendance.error, attendance.seat.open], [4, "", true]);
});

test("a phone that lost its room finds it again by itself", async (context) => {
  const { attendance, wait } = phone(context, JSON.stringify(TICKET), [LOST, seated()]);
  await attendance.arrive(CODE, "");
  assert.equal(attendance.isLost, true);
  await wait(3);
  assert.deepEqual([attendance.isLost, attendance.error], [false, ""]);
});

test("a room that has gone is not asked for for ever", async (context) => {
  const { attendance, sent, wait } = phone(context, JSON.stringify(TICKET), Array(9).fill(LOST));
  await attendance.arrive(CODE, "");
  for (let minutes = 0; minutes < 9; minutes++) await wait(60);
  assert.equal(sent.length, 5);
});

test("Join replaces a question that hangs, and says if it cannot be stored", async (context) => {
  const { attendance } = phone(context, null, [null, seated({ entry: null })], 0);
  await Promise.all([attendance.arrive(CODE, ""), attendance.join(CODE, "Ann")]);
  const { isPlaying, isAsking, isKept } = attendance;
  assert.deepEqual([isPlaying, isAsking, isKept], [true, false, false]);
});
