// @ts-check
// The Explain page: questions, of which one is in view as a sentence and a picture.

/** @import { ExplainView, Topic } from "../types/explain.js" */
/** @import { App } from "../app/app.js" */
/**
 * The one next thing to do. A `field` stands before its button. Unless it `repeats`, a double
 * click counts once.
 * @typedef {{ label: string, act(): void, field?: HTMLElement, repeats?: boolean }} Offer
 */
/**
 * What a question's picture asks of the page.
 * @typedef {object} Host
 * @property {App["send"]} send
 * @property {(sentence: string, guide: string, offer?: Offer) => void} say  `guide` tells how to
 *   read the picture. Without an offer, the button leads to the next question.
 */

import { el, form, setText } from "../common/dom.js";
import { nextRelease } from "../common/release.js";
import { ASSUMPTIONS, Assumptions } from "./assumptions.js";
import { Counts } from "./counts.js";
import { Value } from "./value.js";
import { WhatIf } from "./what-if.js";
import { Why } from "./why.js";

/** @type {[topic: Topic, question: string][]} */
const TOPICS = [
  ["why", "Why this price?"],
  ["value", "Where does the value go?"],
  ["prices", "How many prices are enough?"],
  ["what-if", "What if?"],
  ["regret", "Is it realistic?"],
];
const ORDER = [...new Set([...TOPICS, ...ASSUMPTIONS].map(([topic]) => topic))];

/** @param {Record<string, any>} view @param {Record<string, any> | null} other */
function isSame(view, other) {
  const names = Object.keys({ ...view, ...other });
  const equal = (/** @type {unknown} */ a, /** @type {unknown} */ b) =>
    a === b || JSON.stringify(a) === JSON.stringify(b);
  return names.every((name) => equal(view[name], other?.[name]));
}

export class Explain {
  says = el("p", { class: "pnc-explain-says", role: "status" });
  guide = el("p", { class: "pnc-explain-guide" });
  field = el("span");
  /** @type {HTMLButtonElement} */
  next = el("button", {
    class: "pnc-button pnc-primary",
    onclick: (event) => event.detail > 1 && !this.offer?.repeats && event.preventDefault(),
  });
  /** @type {Offer | undefined} */
  offer = undefined;
  /** @type {ExplainView | null} */
  data = null;
  /** What came during a press, and waits for its end. @type {ExplainView | null} */
  held = null;
  isPressed = false;

  /** @param {App} app */
  constructor(app) {
    const send = (this.send = app.send.bind(app));
    /** @type {Host} */
    const host = { send, say: (...words) => this.say(...words) };
    const assumptions = (this.assumptions = new Assumptions(host));
    // One for each tab.
    this.parts = [
      new Why(host, app),
      new Value(host),
      new Counts(host),
      new WhatIf(host),
      assumptions,
    ];
    this.tabs = TOPICS.map(([topic, question]) =>
      el("button", { type: "button", onclick: () => send({ do: "topic", topic }) }, question),
    );
    const act = () => (this.offer ? this.offer.act() : this.turn(1));
    this.root = el(
      "div",
      { class: "pnc pnc-explain" },
      el(
        "div",
        {},
        el(
          "div",
          { class: "pnc-explain-tabs", role: "group", "aria-label": "Questions" },
          ...this.tabs,
        ),
        assumptions.questions,
      ),
      el(
        "div",
        { class: "pnc-explain-head" },
        this.says,
        this.guide,
        form({}, act, this.field, this.next),
      ),
      this.parts[0].root,
    );
    addEventListener("keydown", (event) => this.turnPage(event));
    this.root.addEventListener("pointerdown", ({ button }) => button === 0 && this.holdStill());
  }

  /** A click is lost if its button is replaced between the press and the release. */
  async holdStill() {
    this.isPressed = true;
    await nextRelease();
    this.isPressed = false;
    if (this.held) this.update(this.held);
  }

  /** @param {ExplainView} data */
  update(data) {
    this.held = this.isPressed && this.data?.busy ? data : null;
    if (this.held || (data.busy && isSame(data, this.data))) return;
    this.data = data;
    this.root.setAttribute("aria-busy", `${data.busy}`);
    const last = TOPICS.length - 1; // its tab holds all the remaining questions
    const open = Math.min(ORDER.indexOf(data.topic), last);
    this.tabs.forEach((tab, place) => tab.setAttribute("aria-pressed", `${place === open}`));
    this.assumptions.questions.hidden = open !== last;
    const part = this.parts[open];
    if (part.root.parentNode !== this.root) this.root.lastElementChild?.replaceWith(part.root);
    part.update(data);
  }

  /** @param {string} sentence nothing, if there is no answer @param {string} guide @param {Offer} [offer] */
  say(sentence, guide, offer) {
    const { busy, graph, topic } = this.data ?? {};
    const worthless = topic !== "what-if" && graph?.nodes.every((node) => node.worth === "0");
    const excuse = worthless
      ? "Nobody would pay anything, so every price earns 0. Add a link or a value on the Build page."
      : busy
        ? "Working it out…"
        : "This was stopped before it had an answer.";
    setText(this.says, sentence || excuse);
    setText(this.guide, sentence ? guide : "");
    this.offer = offer;
    setText(this.next, offer?.label ?? "Next question");
    if (this.field.firstChild !== offer?.field) this.field.replaceChildren(offer?.field ?? "");
  }

  /** A clicker goes from question to question. @param {KeyboardEvent} event */
  turnPage(event) {
    const turn = { PageDown: 1, PageUp: -1 }[event.key];
    const taken = event.ctrlKey || document.querySelector("dialog[open]");
    if (!turn || taken || !this.root.isConnected) return;
    event.preventDefault();
    this.turn(turn);
  }

  /** @param {number} by */
  turn(by) {
    this.assumptions.form.submit(); // a clicker leaves the focus in the box
    const next = this.data && ORDER[ORDER.indexOf(this.data.topic) + by];
    if (next) this.send({ do: "topic", topic: next });
  }
}
