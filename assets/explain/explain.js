// @ts-check
// The Explain page: four questions, of which one is in view as a sentence and a picture.

/** @import { ExplainView, Topic } from "../types/explain.js" */
/** @import { Action } from "../app/tab.js" */
/** @import { App } from "../app/app.js" */
/** @typedef {{ send(action: Action): void, say(sentence: string): void }} Host */

import { el, setText } from "../common/dom.js";
import { Counts } from "./counts.js";
import { Value } from "./value.js";
import { WhatIf } from "./what-if.js";
import { Why } from "./why.js";

/** @type {[topic: Topic, question: string, onPhone: string][]} */
const TOPICS = [
  ["why", "Why this price?", "Why?"],
  ["value", "Where does the value go?", "Where?"],
  ["prices", "How many prices are enough?", "How many?"],
  ["what-if", "What if?", "What if?"],
];

/** @param {Record<string, any>} view @param {Record<string, any> | null} other */
function isSame(view, other) {
  const names = Object.keys({ ...view, ...other });
  const equal = (/** @type {unknown} */ a, /** @type {unknown} */ b) =>
    a === b || JSON.stringify(a) === JSON.stringify(b);
  return names.every((name) => equal(view[name], other?.[name]));
}

export class Explain {
  says = el("p", { class: "pnc-explain-says", role: "status" });
  /** @type {ExplainView | null} */
  data = null;

  /** @param {App} app */
  constructor(app) {
    const send = (this.send = (/** @type {Action} */ action) => app.send(action));
    const host = { send, say: (/** @type {string} */ sentence) => this.say(sentence) };
    this.parts = {
      why: new Why(host, app),
      value: new Value(host),
      prices: new Counts(host),
      "what-if": new WhatIf(host),
    };
    this.tabs = TOPICS.map(([topic, question, onPhone]) => {
      const onclick = () => send({ do: "topic", topic });
      const attributes = { type: "button", class: "pnc-button", "aria-label": question, onclick };
      return el("button", attributes, el("span", {}, question), el("span", {}, onPhone));
    });
    this.root = el(
      "div",
      { class: "pnc pnc-explain" },
      el(
        "div",
        { class: "pnc-explain-tabs", role: "group", "aria-label": "Questions" },
        ...this.tabs,
      ),
      this.says,
      this.parts.why.root,
    );
    addEventListener("keydown", (event) => this.turnPage(event));
  }

  /** @param {ExplainView} data */
  update(data) {
    // A poll that brings nothing new must not replace a button while it is being pressed.
    if (data.busy && isSame(data, this.data)) return;
    this.data = data;
    this.root.setAttribute("aria-busy", `${data.busy}`);
    TOPICS.forEach(([topic], place) =>
      this.tabs[place].setAttribute("aria-pressed", `${topic === data.topic}`),
    );
    const part = this.parts[data.topic];
    if (part.root.parentNode !== this.root) this.root.lastElementChild?.replaceWith(part.root);
    part.update(data);
  }

  /** @param {string} sentence nothing, if there is no answer */
  say(sentence) {
    const { busy, graph, topic } = this.data ?? {};
    const worthless = topic !== "what-if" && graph?.nodes.every((node) => node.worth === "0");
    const excuse = worthless
      ? "Nobody would pay anything, so every price earns 0. Add a link or a value on the Build page."
      : busy
        ? "Working it out…"
        : "This was stopped before it had an answer.";
    setText(this.says, sentence || excuse);
  }

  /** A clicker goes from question to question. @param {KeyboardEvent} event */
  turnPage(event) {
    const turn = { PageDown: 1, PageUp: -1 }[event.key];
    const taken = event.ctrlKey || document.querySelector("dialog[open]");
    if (!turn || taken || !this.root.isConnected) return;
    event.preventDefault();
    const next = TOPICS[TOPICS.findIndex(([topic]) => topic === this.data?.topic) + turn];
    if (next) this.send({ do: "topic", topic: next[0] });
  }
}
