import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { LocalStore } from "../../assets/app/local-store.js";
import { Answers, standing } from "../../assets/classroom/market/answers.js";
import { Attendance } from "../../assets/classroom/room/attendance.js";
import { storage } from "./storage.js";

const FROZEN = JSON.parse(readFileSync(new URL("../data/frozen/market-1.json", import.meta.url)));
const [NAME, TICKET] = Object.entries(FROZEN).find(([name]) => name.startsWith("ticket:"));

test("a buyer's phone holds its latest answer, and follows another tab's", async (context) => {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  const kept = storage({ [`pnc-progress:${NAME}`]: JSON.stringify(TICKET) });
  const seat = { kind: "market", place: TICKET.heat, receipt: "r", answer: TICKET.answer };
  const sent = [];
  const send = async ({ ticket }) => sent.push(ticket) && { view: { error: "", seat } };
  const attendance = new Attendance(send, new LocalStore(() => kept), () => {});
  const answers = (attendance.roles.market = new Answers(attendance));
  const { question, serial } = TICKET.answer;

  await attendance.arrive(TICKET.code);
  assert.deepEqual(sent, [TICKET]);
  await answers.give(question, true); // and the room replies with the earlier one
  assert.deepEqual(answers.to(question), { question, buys: true, serial: serial + 1, receipt: "" });
  assert.match(standing(answers.to(question), seat.answer), /^Not sent yet.* your Wait counts/);
  seat.answer = { ...TICKET.answer, serial: serial + 2 };
  await attendance.poll();
  assert.deepEqual([answers.to(question), answers.to("the next")], [seat.answer, null]);
});
