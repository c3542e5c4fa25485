// @ts-check
// The list of My networks. Python writes a network's record; renaming and deleting need no server.

/** @import { LocalStore } from "./local-store.js" */
/** @typedef {{ key: string, title: string | null, about: string, code: string, time: number }} Kept */

import { parseRecord } from "./local-store.js";

export const NETWORK = "pnc-network:";
const BARE_CODE = "pnc-work:"; // a link's code with no record around it

export class MyNetworks {
  /** @param {LocalStore} store */
  constructor(store) {
    this.store = store;
    this.#wrapBareCodes();
  }

  /** @returns {Kept[]} newest first */
  list() {
    return Object.entries(this.store.under(NETWORK))
      .map(([name, text]) => ({ ...parseRecord(text), key: name.slice(NETWORK.length) }))
      .filter(({ code }) => typeof code === "string")
      .sort((a, b) => b.time - a.time);
  }

  /** One of each set of identical networks. @param {string} preferred  a key */
  distinct(preferred) {
    const all = this.list();
    const best = [...all].sort((a, b) => Number(b.key === preferred) - Number(a.key === preferred));
    return all.filter((each) => best.find((other) => areTwins(each, other)) === each);
  }

  /** The key of a network that is identical to this record. @param {string} text */
  twinOf(text) {
    const record = parseRecord(text);
    return this.list().find((each) => areTwins(each, record))?.key;
  }

  /** @param {string} key @param {string} title */
  rename(key, title) {
    const record = parseRecord(this.store.read(NETWORK + key));
    if (record) this.store.write(NETWORK + key, JSON.stringify({ ...record, title }));
  }

  /** Delete it, with any that are identical. @param {string} key */
  remove(key) {
    const all = this.list();
    const chosen = all.find((each) => each.key === key);
    for (const each of all)
      if (chosen && areTwins(each, chosen)) this.store.write(NETWORK + each.key, null);
  }

  #wrapBareCodes() {
    const { store } = this;
    for (const [bare, code] of Object.entries(store.under(BARE_CODE))) {
      const name = `${NETWORK}${bare.slice(BARE_CODE.length)}.0`;
      const text = JSON.stringify({ version: 1, title: null, about: "", code, time: Date.now() });
      store.write(bare, null); // there may be room for one but not for both
      if (store.write(name, text)) {
        store.unsaved.delete(name);
        store.write(bare, code);
      }
    }
    store.write("pnc-work-order", null);
  }
}

/** @param {Kept} a @param {Kept} b */
function areTwins(a, b) {
  return a.code === b.code && a.title === b.title;
}
