// @ts-check
// The time until a game closes. It runs on between replies, and without a connection.

import { el, setText } from "../../common/dom.js";

export class Countdown {
  closesAt = 0; // by this page's clock
  isRunning = false;
  left = el("b");
  root = el("p", { role: "timer" }, this.left, " left");
  filling = null;
  ticker = setInterval(() => this.tick(), 250);

  /** @param {() => void} onend  called once, when it reaches 0 */
  constructor(onend = () => {}) {
    this.onend = onend;
  }

  /** @param {{ seconds: number }} data */
  update({ seconds }) {
    this.closesAt = Date.now() + 1000 * seconds;
    this.isRunning = seconds > 0;
    this.tick();
  }

  tick() {
    const seconds = Math.max(0, Math.ceil((this.closesAt - Date.now()) / 1000));
    setText(this.left, `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, "0")}`);
    if (seconds || !this.isRunning) return;
    this.isRunning = false;
    this.onend();
  }
}
