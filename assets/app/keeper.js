// Keeps work that is too large for the address bar in the browser's own storage.

import { el } from "../common/dom.js";
import { watchConnection } from "./page.js";

const PREFIX = "pnc-work:";
const ORDER = "pnc-work-order";
const MOST_KEPT = 5;

export class Keeper {
  constructor({ send }) {
    Object.assign(this, { send, root: el("span") });
    // A restarted server learns the work from the address at the first message.
    watchConnection(() => send({ do: "hello" }));
  }

  update({ wanted, keep, code }) {
    if (wanted && wanted !== this.asked)
      this.send({ do: "restore", key: wanted, code: read(wanted) });
    this.asked = wanted;
    if (keep && keep !== this.kept && !write(keep, code, this.kept))
      this.send({ do: "full", key: keep });
    this.kept = keep;
  }
}

function read(key) {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null; // storage is switched off
  }
}

function write(key, code, superseded) {
  try {
    const order = JSON.parse(localStorage.getItem(ORDER) ?? "[]").filter((each) => each !== key);
    // This tab's earlier version makes room first; then the oldest work of other tabs.
    order.sort((a, b) => (b === superseded) - (a === superseded));
    const dropOne = () => localStorage.removeItem(PREFIX + order.shift());
    while (order.length >= MOST_KEPT) dropOne();
    for (;;) {
      try {
        localStorage.setItem(PREFIX + key, code);
        localStorage.setItem(ORDER, JSON.stringify([...order, key]));
        return true;
      } catch {
        if (!order.length) return false;
        dropOne();
      }
    }
  } catch {
    return false;
  }
}
