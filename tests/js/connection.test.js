import assert from "node:assert/strict";
import { test } from "node:test";

import { appAddress } from "../../assets/app/address.js";
import { Connection } from "../../assets/app/connection.js";

const LONG = "x".repeat(3000);
const FINE = { hashes: [], reply: { fine: true } };
const wanted = new AbortController().signal;

const refuses = () => Promise.reject(new TypeError("Failed to fetch"));
const hangs = (signal) => new Promise((_, reject) => signal.addEventListener("abort", reject));
const loginPage = async () => "<html>Sign in to the wifi</html>";

/** Gives these answers in turn, and notes what it was sent. */
function carrier(...answers) {
  const carry = async (body, signal) => {
    carry.sent.push(JSON.parse(body));
    const answer = answers.shift();
    return typeof answer === "function" ? answer(signal) : JSON.stringify(answer);
  };
  return Object.assign(carry, { sent: [] });
}

function connect(post, fallback = carrier()) {
  const troubles = [];
  return [new Connection(post, fallback, (each) => troubles.push(each), 20), troubles];
}

test("it tries until there is a reply, and says what the trouble is meanwhile", async () => {
  const fallback = carrier();
  const [connection, troubles] = connect(carrier(FINE, hangs, refuses, loginPage, FINE), fallback);
  await connection.ask({}, wanted);
  assert.deepEqual(await connection.ask({}, wanted), FINE.reply);
  assert.deepEqual(troubles, ["", "slow", "offline", "offline", ""]);
  assert.equal(fallback.sent.length, 0);
});

for (const blocked of [refuses, hangs, loginPage])
  test(`where the POST has never worked, Streamlit carries the requests: ${blocked.name}`, async () => {
    const [post, fallback] = [carrier(blocked, blocked), carrier(FINE, FINE)];
    const [connection, troubles] = connect(post, fallback);
    await connection.ask({}, wanted);
    await connection.ask({}, wanted);
    const direct = [post.sent[0], ...fallback.sent].map(({ request }) => request.is_direct);
    assert.deepEqual([direct, troubles.join("")], [[true, false, false], ""]);
  });

test("a first POST that is lost does not leave the page on Streamlit's connection", async () => {
  const post = carrier(hangs, { error: "Not a request." }, FINE);
  const [connection] = connect(post, carrier({ hashes: [], reply: "through Streamlit" }));
  assert.deepEqual(await connection.ask({}, wanted), FINE.reply);
  assert.equal(post.sent.at(-1).request.is_direct, true);
});

test("a long text goes once, then by its hash, and whole again if the server has lost it", async () => {
  const echo = { hashes: ["h"], reply: { code: { $hash: "h" } } };
  const post = carrier(echo, { resend: true }, echo);
  const [connection] = connect(post);
  for (let count = 0; count < 2; count++)
    assert.deepEqual(await connection.ask({ code: LONG }, wanted), { code: LONG });
  const sent = post.sent.map(({ request }) => request.code);
  assert.deepEqual(sent, [{ $text: LONG }, { $hash: "h" }, { $text: LONG }]);
});

test("a text that the server does not keep goes whole every time", async () => {
  const unkept = { hashes: [null], reply: {} };
  const post = carrier(unkept, unkept);
  const [connection] = connect(post);
  for (let count = 0; count < 2; count++) await connection.ask({ code: LONG }, wanted);
  assert.deepEqual(post.sent[1].request.code, { $text: LONG });
});

test("half of a character is replaced, and whole ones are kept", async () => {
  const post = carrier(FINE);
  await connect(post)[0].ask({ title: "😀\ud83d" }, wanted);
  assert.equal(post.sent[0].request.title, "😀\ufffd");
});

test("the app's address is the page's without the page", () => {
  assert.equal(appAddress("https://a.example/pnc/build?saved=1", "build"), "https://a.example/pnc");
  assert.equal(appAddress("https://a.example/play/", "play"), "https://a.example/play");
  assert.equal(appAddress("https://a.example/~/+/teach", "teach"), "https://a.example");
});
