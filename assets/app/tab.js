// @ts-check
// All that one tab holds apart from the browser's records, kept over a reload.

/** @import { Work } from "../types/messages.js" */
/**
 * @typedef {{ do: string } & Record<string, any>} Action
 * @typedef {object} Entry  an action that Python has yet to answer
 * @property {string} page
 * @property {Action | null} action
 * @property {string} [field]  that it came from; a later one from there replaces it while it waits
 * @property {boolean} [isTyping]  more from the same field make one step for Undo
 * @property {boolean} [showsRefusal]  `answered` says why it was refused, so the page need not
 * @property {Record<string, string>} [params]  as they were, if the clicker has changed them since
 * @property {Pick<Work, "step" | "view_version">} [work]  likewise
 * @property {boolean} [isPoll]
 * @property {boolean} [isTransient]  a reload drops it
 * @property {(error: string, answer?: any) => unknown} [answered]
 * @typedef {object} PageState
 * @property {Record<string, string>} params  its part of the address
 * @property {Record<string, unknown>} state  Python's
 * @property {Record<string, string>} fields  of its forms
 * @property {Record<string, { text: string, over: string }>} typed  not yet accepted, by field
 * @property {string[]} reads  the records that it needs
 */

const NAME = "pnc-tab";
const VERSION = 1;
const LONGEST_TEXT = 1_000_000; // in a page's state; a longer one is a file, and is saved as null

export class Tab {
  id = Math.random().toString(36).slice(2);
  /** The address that leads back to all this. */
  address = "";
  /** @type {Work | null} */
  work = null;
  /** @type {Record<string, PageState>} */
  pages = {};
  /** @type {Entry[]} */
  queue = [];
  /** The server could make nothing of this state, so a reload must not bring it back. */
  isSpoilt = false;

  /**
   * @param {() => Storage} storage  the tab's own
   * @param {string} address  at which it has loaded
   * @param {boolean} isReload  whose address may be a moment older than what was saved
   */
  constructor(storage, address, isReload) {
    this.storage = storage;
    try {
      const { version, ...saved } = JSON.parse(storage().getItem(NAME) ?? "");
      if (version === VERSION && (isReload || saved.address === address))
        Object.assign(this, saved);
    } catch {
      // There is none, so the address alone says what to open.
    }
    this.address = address;
  }

  /** @param {string} name */
  page(name) {
    return (this.pages[name] ??= { params: {}, state: {}, fields: {}, typed: {}, reads: [] });
  }

  save() {
    const { id, address, work } = this;
    const queue = this.queue.filter((entry) => entry.action && !entry.isTransient);
    const pages = Object.fromEntries(
      Object.entries(this.pages).map(([name, page]) => [
        name,
        { ...page, state: withoutFiles(page.state) },
      ]),
    );
    try {
      this.storage().removeItem(NAME); // an older one must not outlive a failure
      const text = JSON.stringify({ version: VERSION, id, address, work, pages, queue });
      if (!this.isSpoilt) this.storage().setItem(NAME, text);
    } catch {
      // Storage is blocked or full, so a reload goes by the address.
    }
  }
}

/** @param {unknown} item @returns {unknown} */
function withoutFiles(item) {
  if (typeof item === "string") return item.length > LONGEST_TEXT ? null : item;
  if (!item || typeof item !== "object") return item;
  if (Array.isArray(item)) return item.map(withoutFiles);
  return Object.fromEntries(Object.entries(item).map(([key, each]) => [key, withoutFiles(each)]));
}
