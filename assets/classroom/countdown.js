// @ts-check
// The time until a game closes. It runs on between replies, and without a connection.

import { el, setText } from "../common/dom.js";

export class Countdown {
  closesAt = 0; // by this page's clock
  left = el("b");
  root = el("p", { role: "timer" }, this.left, " left");
  filling = null;
  ticker = setInterval(() => this.tick(), 250);

  /** @param {{ seconds: number }} data */
  update({ seconds }) {
    this.closesAt = performance.now() + 1000 * seconds;
    this.tick();
  }

  tick() {
    const seconds = Math.max(0, Math.round((this.closesAt - performance.now()) / 1000));
    setText(this.left, `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, "0")}`);
  }
}
