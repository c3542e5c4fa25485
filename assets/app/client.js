// @ts-check
// Sends a tab's actions to Python one at a time, and takes each reply into the tab and the browser's
// storage before it is shown. It knows no page and no element.

/** @import { Reply } from "../types/messages.js" */
/** @import { LocalStore } from "./local-store.js" */
/** @import { Action, Entry, Tab } from "./tab.js" */
/**
 * @typedef {object} Surroundings
 * @property {(request: object, unwanted: AbortSignal) => Promise<any>} ask
 * @property {(entry: Entry, error: string, reply?: Reply) => void} show
 * @property {() => void} [onchange]  the tab or its queue has changed
 * @property {object} [facts]  that go with every request
 */

import { parseRecord } from "./local-store.js";
import { MyNetworks, NETWORK } from "./my-networks.js";
import { UndoHistory } from "./undo.js";

export class Client {
  page = "";
  /** @type {Map<string, UndoHistory>} */
  histories = new Map();
  /** @type {{ entry: Entry, unwanted: AbortController } | null} */
  current = null;
  /** Settles when the queue is empty. */
  idle = Promise.resolve();
  isWorking = false;

  /** @param {Tab} tab @param {LocalStore} store @param {Surroundings} surroundings */
  constructor(tab, store, surroundings) {
    this.tab = tab;
    this.store = store;
    this.networks = new MyNetworks(store);
    this.surroundings = surroundings;
  }

  /** @param {string} name */
  history(name) {
    if (!this.histories.has(name)) this.histories.set(name, new UndoHistory());
    return /** @type {UndoHistory} */ (this.histories.get(name));
  }

  /** @param {Action} action @param {Partial<Entry>} options */
  send(action, options = {}) {
    const { tab, current } = this;
    const entry = { page: this.page, action, ...options };
    if (action.do.startsWith("download")) {
      const text = JSON.stringify(action);
      if (tab.queue.some((each) => JSON.stringify(each.action) === text)) return;
      entry.isTransient = true;
    }
    // Its reply brings the view, so nothing need wait behind a request for the view alone.
    if (current && !current.entry.action && tab.work) current.unwanted.abort();
    tab.queue = tab.queue.filter((each) => each.action || (each === current?.entry && !tab.work));
    const last = tab.queue.at(-1);
    if (entry.field && last?.field === entry.field && last !== current?.entry) tab.queue.pop();
    this.#enqueue(entry);
  }

  /** Ask for the page's view. */
  refresh(isPoll = false) {
    const last = this.tab.queue.at(-1);
    const isComing = last?.page === this.page && (isPoll || last !== this.current?.entry);
    if (isComing) this.#enqueue();
    else this.#enqueue({ page: this.page, action: null, isPoll });
  }

  /**
   * The clicker has moved on. An action that waits is still about the place where it was made.
   * @param {Record<string, string>} params  "" removes one
   */
  setParams(params) {
    const held = this.tab.page(this.page).params;
    for (const [name, text] of Object.entries(params)) {
      for (const entry of this.tab.queue)
        if (entry.action && entry.page === this.page && text !== (held[name] ?? ""))
          entry.params = { [name]: held[name] ?? "", ...entry.params };
      if (text) held[name] = text;
      else delete held[name];
    }
  }

  /** Like `setParams`, for the open network's step. @param {number | null} step */
  setStep(step) {
    const { work, queue } = this.tab;
    if (!work || step === work.step) return;
    for (const entry of queue) entry.work ??= { step: work.step, view_version: work.view_version };
    work.step = step;
  }

  /** Another tab has changed a record, or with null all of them. @param {string | null} name */
  follow(name) {
    for (const history of this.histories.keys())
      if (name && history.endsWith(name)) this.histories.delete(history);
    const read = this.#reads(this.page);
    if (
      !name ||
      read.some((each) => each === name || (each.endsWith(":") && name.startsWith(each)))
    )
      this.refresh();
  }

  /** @param {Entry} [entry] */
  #enqueue(entry) {
    if (entry) this.tab.queue.push(entry);
    this.#changed();
    if (!this.isWorking) this.idle = this.#work();
  }

  #changed() {
    this.tab.save();
    this.surroundings.onchange?.();
  }

  async #work() {
    this.isWorking = true;
    for (let entry; (entry = this.tab.queue[0]);) {
      const unwanted = new AbortController();
      this.current = { entry, unwanted };
      try {
        await this.#carryOut(entry, unwanted.signal);
      } catch (error) {
        // A fault in one view must not hold up the actions behind it.
        if (!unwanted.signal.aborted) setTimeout(() => Promise.reject(error));
      }
      this.tab.queue = this.tab.queue.filter((each) => each !== entry);
    }
    this.current = null;
    this.isWorking = false;
    this.#changed();
  }

  /** @param {Entry} entry @param {AbortSignal} unwanted */
  async #carryOut(entry, unwanted) {
    const { tab, surroundings } = this;
    const page = tab.page(entry.page);
    for (;;) {
      const stored = this.#stored(entry.page);
      const isSameView = entry.work?.view_version === tab.work?.view_version;
      const then = entry.params ?? {};
      const params = Object.entries({ ...page.params, ...then });
      const request = {
        ...surroundings.facts,
        ...stored,
        page: entry.page,
        action: this.#withSnapshot(entry.action),
        work: tab.work && { ...tab.work, ...(isSameView ? entry.work : {}) },
        params: Object.fromEntries(params.filter(([name, text]) => text || !(name in then))),
        state: page.state,
        fields: { ...page.fields },
        tab: tab.id,
        now: Date.now(),
        is_poll: Boolean(entry.isPoll),
      };
      const reply = await surroundings.ask(request, unwanted);
      if (reply.needs) {
        page.reads = [...page.reads, reply.needs];
        continue;
      }
      // If another tab has changed what was sent, Python makes the change again on top of that.
      const writes = Object.keys(reply.writes ?? {}).length > 0;
      if (writes && JSON.stringify(stored) !== JSON.stringify(this.#stored(entry.page))) continue;
      tab.isSpoilt = Boolean(reply.error) && !entry.action;
      if (!reply.error) this.#commit(entry, request, reply);
      tab.queue = tab.queue.filter((each) => each !== entry);
      this.#changed();
      const error = reply.error ?? reply.refusal;
      entry.answered?.(error, reply.view?.answer);
      return surroundings.show(entry, error, reply.error ? undefined : reply);
    }
  }

  /** Undo and Redo take their snapshot only when their turn comes. @param {Action | null} action */
  #withSnapshot(action) {
    if (action?.do !== "undo" && action?.do !== "redo") return action;
    const snapshot = this.history(action.history)[action.do].at(-1);
    if (snapshot === undefined) return null;
    return { do: `restore ${action.history.split(" ")[0]}`, history: action.history, snapshot };
  }

  /** @param {string} page */
  #reads(page) {
    const { reads, params } = this.tab.page(page);
    const key = this.tab.work ? this.tab.work.network?.key : params.saved;
    return key ? [...reads, NETWORK + key] : reads;
  }

  /** The records that the page needs, as they are now. @param {string} page */
  #stored(page) {
    /** @type {Record<string, string | null>} */
    const records = {};
    /** @type {Record<string, Record<string, string>>} */
    const lists = {};
    for (const name of this.#reads(page)) {
      if (name.endsWith(":")) lists[name] = withoutCodes(this.store.under(name));
      else records[name] = this.store.read(name);
    }
    return { records, lists };
  }

  /**
   * @param {Entry} entry @param {Reply} reply
   * @param {{ action: Action | null, params: Record<string, string> }} request
   */
  #commit({ page: name, action, field, isTyping }, request, reply) {
    const { tab, store } = this;
    const { work, params = {}, undo } = reply;
    for (const [record, text] of Object.entries(reply.writes ?? {})) {
      const isNew = text && record === NETWORK + work.network?.key && store.read(record) === null;
      const twin = isNew && this.networks.twinOf(text);
      if (twin && work.network) work.network.key = twin;
      else store.write(record, text);
      if (twin && reply.address?.saved) reply.address.saved = twin;
    }
    // The stage and the presenter have gone on meanwhile, so only what Python changed is taken.
    if (tab.work && tab.work.view_version === work.view_version) work.step = tab.work.step;
    const page = tab.page(name);
    for (const key of Object.keys({ ...request.params, ...params })) {
      if (!(key in params)) delete page.params[key];
      else if (params[key] !== request.params[key]) page.params[key] = params[key];
    }
    for (const cleared of reply.cleared ?? []) delete page.fields[cleared];
    if (reply.is_new_place) page.params = params;
    Object.assign(page, { state: reply.state, reads: reply.reads });
    tab.work = work;
    if (action?.do !== "undo" && action?.do !== "redo") {
      if (undo) this.history(undo.history).add(undo.snapshot, isTyping ? field : undefined);
    } else if (request.action) this.history(action.history).moved(action.do, undo?.snapshot);
  }
}

/** @param {Record<string, string>} records */
function withoutCodes(records) {
  const listed = Object.entries(records).map(([name, text]) => {
    const record = text.includes('"code"') && parseRecord(text);
    return [name, record ? JSON.stringify({ ...record, code: undefined }) : text];
  });
  return Object.fromEntries(listed);
}
