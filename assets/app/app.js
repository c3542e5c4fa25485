// @ts-check
// The page in the browser: it shows each reply, and keeps the address in step with the tab.

/** @import { Reply } from "../types/messages.js" */
/** @import { Carrier } from "./connection.js" */
/** @import { Action, Entry } from "./tab.js" */

import { el, saveFile } from "../common/dom.js";
import { Address, appAddress, currentAddress } from "./address.js";
import { Client } from "./client.js";
import { byPost, Connection, ROOM_PATIENCE_MILLISECONDS } from "./connection.js";
import { fillFields } from "./controls.js";
import { LocalStore } from "./local-store.js";
import { morphChildren } from "./morph.js";
import { showNote } from "./note.js";
import { Notices } from "./notices.js";
import { openPage, scrollToTop, showTrouble } from "./streamlit-page.js";
import { Tab } from "./tab.js";

const HIDDEN_POLL_SECONDS = 30; // often enough to keep a job alive

const query = () => Object.fromEntries(new URLSearchParams(location.search));
const isReload = () => performance.getEntriesByType("navigation")[0]?.toJSON().type === "reload";

export class App {
  /** A stage in somebody else's page leaves no trace in the browser, or in its address. */
  isEmbedded = query().view === "stage";
  store = new LocalStore(() => this.#unlessEmbedded(localStorage));
  tab = new Tab(() => this.#unlessEmbedded(sessionStorage), currentAddress(), isReload());
  body = el("div", { class: "pnc-down" });
  notices = new Notices(this.store, this.body);
  root = el("div", { class: "pnc-page pnc-down" }, this.notices.root, this.body);
  address = new Address(() => this.#noteAddress());
  /** @type {Reply | null} the last for this page */
  reply = null;
  /** @type {Record<string, string> | null} where Back has led, until Streamlit has that page */
  returnedTo = null;
  /** A page that has been asked for, until Streamlit shows it or the visitor does something else. */
  goingTo = "";
  hasMoved = false; // from one page to another, which has yet to be drawn
  reading = 0; // files
  poll = 0;
  /** @type {(reply: Reply) => void} */
  onview = () => {};
  /** @type {() => Record<string, number[]>} the scenes that a talk's presenter still needs */
  lacking = () => ({});

  /** @param {Carrier} throughStreamlit @param {string} page */
  constructor(throughStreamlit, page) {
    const post = byPost(new URL("pnc-request", location.href).href);
    const connection = new Connection(post, throughStreamlit, showTrouble);
    const patience = () => (this.reply?.params.room ? ROOM_PATIENCE_MILLISECONDS : undefined);
    this.client = new Client(this.tab, this.store, {
      ask: (request, unwanted) =>
        connection.ask({ ...request, lacking: this.lacking() }, unwanted, patience()),
      show: (entry, error, reply) => this.#show(entry, error, reply),
      onchange: () => this.#showBusy(),
      facts: { base: appAddress(location.href, page), is_embedded: this.isEmbedded },
    });
    if (!this.tab.work) this.tab.page(page).params = query();
    addEventListener("storage", ({ key, storageArea }) => {
      if (!this.isEmbedded && storageArea === localStorage) this.client.follow(key);
    });
    addEventListener("popstate", () => {
      for (const dialog of document.querySelectorAll("dialog")) dialog.close();
      this.address.wanted = null;
      this.returnedTo = query();
      if (location.pathname === this.address.path) this.#enter(this.client.page);
    });
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden && this.reply?.poll) this.client.refresh(true);
    });
    // A reload keeps what has not been answered, but closing the tab would lose it.
    addEventListener("beforeunload", (event) => {
      if (this.tab.queue.some((each) => each.action && !each.isTransient)) event.preventDefault();
    });
  }

  /** This page's part of the tab. */
  get page() {
    return this.tab.page(this.client.page);
  }

  /** Streamlit has drawn a page. @param {string} page @param {HTMLElement} parent */
  mount(page, parent) {
    if (this.root.parentNode !== parent) parent.append(this.root);
    if (page === this.client.page) return void (this.returnedTo && this.#enter(page));
    this.goingTo = "";
    const leaving = this.reply?.on_leaving?.[page];
    if (leaving) this.client.send(/** @type {Action} */ (leaving));
    this.hasMoved ||= this.reply !== null;
    this.reply = null;
    this.body.replaceChildren();
    this.notices.refusals.clear();
    this.notices.render();
    this.#enter(page);
  }

  /** @param {Action} action @param {Partial<Entry>} [options] */
  send(action, options) {
    this.notices.lapse();
    showNote(""); // it was about the action before
    if (!options?.isTransient) this.goingTo = "";
    this.client.send(action, options);
  }

  /** @param {string} kind  of action @param {string} error */
  refuse(kind, error) {
    this.notices.refusals.set(kind, error);
    this.notices.render();
  }

  /** @param {string} page */
  goTo(page) {
    this.goingTo = page;
    openPage(page);
  }

  /** Streamlit drops a change of page that is asked for while it has no connection. */
  reconnected() {
    if (this.goingTo) this.goTo(this.goingTo);
  }

  /** Change the page's part of the address, with no request. @param {Record<string, string>} params */
  setParams(params) {
    this.client.setParams(params);
    this.writeAddress();
  }

  writeAddress(isNewPlace = false) {
    this.tab.save();
    if (!this.reply || this.isEmbedded) return;
    const { address } = this.reply;
    const step = address && this.tab.work?.step;
    this.address.write(
      { ...this.page.params, ...address, ...(step ? { step: `${step}` } : {}) },
      isNewPlace,
    );
  }

  /** @template T @param {Promise<T>} work */
  async whileBusy(work) {
    this.reading++;
    this.#showBusy();
    try {
      return await work;
    } finally {
      this.reading--;
      this.#showBusy();
    }
  }

  /** @param {string} page */
  #enter(page) {
    this.client.page = this.root.dataset.page = page;
    Object.assign(this.address, { path: location.pathname, wanted: null });
    if (this.returnedTo) this.page.params = this.returnedTo;
    this.returnedTo = null;
    this.#noteAddress();
    this.client.refresh();
  }

  #noteAddress() {
    this.tab.address = currentAddress();
    this.tab.save();
  }

  #showBusy() {
    const isBusy = this.reading > 0 || this.tab.queue.some((each) => !each.isPoll);
    const isPressed = this.tab.queue.some(
      (each) => each.action && !each.field && !each.isTransient,
    );
    this.root.ariaBusy = `${isBusy}`;
    this.root.classList.toggle("pnc-pressed", isPressed);
  }

  /** @param {Entry} entry @param {string} error @param {Reply} [reply] */
  #show(entry, error, reply) {
    const { refusals } = this.notices;
    const isHere = entry.page === this.client.page;
    if (reply && this.reply && reply.work.opening !== this.reply.work.opening) {
      refusals.clear();
      for (const page of Object.values(this.tab.pages)) page.typed = {};
    }
    const kind = entry.action?.do ?? "";
    // A reload keeps an action, but not the function that would have shown its refusal.
    if (error && !(entry.showsRefusal && entry.answered)) refusals.set(kind, error);
    else if (!error && (kind || !reply?.notice)) refusals.delete(kind);
    if (reply?.notice) refusals.set("notice", reply.notice);
    if (reply?.note || error) showNote(reply?.note ?? ""); // an old note must not cover a refusal
    const file = reply?.view?.file;
    if (file)
      saveFile(
        file.name,
        Uint8Array.from(atob(file.base64), (each) => each.charCodeAt(0)),
      );
    if (reply && isHere) {
      if (reply.go && reply.go !== entry.page) this.goTo(reply.go);
      else this.#draw(reply);
    }
    if (isHere) this.#pollLater(); // after an error too, or a projector would stop for good
    this.notices.render();
  }

  #pollLater() {
    clearTimeout(this.poll);
    if (!this.reply?.poll) return;
    const seconds = document.hidden ? HIDDEN_POLL_SECONDS : this.reply.poll;
    this.poll = setTimeout(() => this.client.refresh(true), 1000 * seconds);
  }

  /** @param {Reply} reply */
  #draw(reply) {
    this.reply = reply;
    // Python has escaped every user's text in it.
    const parsed = new DOMParser().parseFromString(`<body>${reply.view?.html}`, "text/html");
    morphChildren(this.body, parsed.body);
    fillFields(this, this.body);
    for (const button of this.body.querySelectorAll("[data-pnc-send*='\"history\"']")) {
      const { do: way, history } = JSON.parse(button.getAttribute("data-pnc-send") ?? "");
      button.ariaDisabled = `${!this.client.history(history)[way === "undo" ? "undo" : "redo"].length}`;
    }
    this.writeAddress(reply.is_new_place);
    if (reply.is_new_place) scrollToTop();
    this.onview(reply);
    // A screen reader starts a new place at the element that the page marks, or else its heading.
    const marked =
      (reply.is_new_place || this.hasMoved) && this.body.querySelector("[data-pnc-start]");
    const start = marked || (this.hasMoved && this.body.querySelector("h1, h2"));
    this.hasMoved = false;
    if (start instanceof HTMLElement) {
      start.tabIndex = -1;
      start.focus({ preventScroll: true });
    }
  }

  /** @param {Storage} storage */
  #unlessEmbedded(storage) {
    if (this.isEmbedded) throw new Error("An embedded stage stores nothing.");
    return storage;
  }
}
