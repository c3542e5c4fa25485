// @ts-check
// The presenter inside the app. Its place is in the page's address, so the clicker needs no server.

import { Presenter } from "../presenter/presenter.js";

/** @import { DeckView } from "../types/deck.js" */
/** @import { App } from "./app.js" */
/**
 * @typedef {object} Arrival  a deck, with some or all of its scenes
 * @property {string} version  the same for every arrival of one deck; the lessons have none
 * @property {boolean} navigation  adds the list of scenes
 * @property {DeckView["entries"]} entries
 * @property {Record<number, DeckView["scenes"][0]>} scenes
 * @property {DeckView["games"]} games
 */

const BOOKMARK = "pnc-progress:lesson"; // pnc/app/course/progress.py reads it

export class LivePresenter {
  /** @type {string | undefined} */
  version = undefined;
  isUpdating = false;
  presenter = new Presenter(
    () => this.moved(),
    (action) => this.app.send(action),
  );
  root = this.presenter.root;
  filling = this.presenter.platform;

  /** @param {App} app */
  constructor(app) {
    this.app = app;
  }

  /** @param {Arrival} arrival */
  update({ version, navigation, entries, scenes, games }) {
    const { presenter } = this;
    const isNewDeck = version !== this.version;
    const deck = isNewDeck ? { title: "", entries, scenes: [], games: [] } : presenter.deck;
    Object.assign(deck.scenes, scenes);
    deck.games.push(...games.filter(({ id }) => !deck.games.some((each) => each.id === id)));
    this.version = version;
    if (isNewDeck) presenter.sales.clear(); // they go by the numbers of scenes that may have moved
    presenter.root.classList.toggle("pnc-bare", !navigation);
    const scene = Math.max(0, this.addressed(deck));
    const at = Number(this.app.page.params.at) || 0;
    this.isUpdating = true;
    if (isNewDeck || scene !== presenter.place.scene || at !== presenter.place.at)
      presenter.present(deck, { scene, at });
    else if (presenter.awaited) presenter.open(presenter.awaited);
    else presenter.stage.measure(); // the theme may have changed
    this.isUpdating = false;
    if (!version) return;
    presenter.contents.root.ariaBusy = `${this.lacking().length > 0}`;
    this.app.lacking = () => ({ [version]: this.lacking() });
  }

  /** The scenes that have yet to arrive, from the one that is needed next. */
  lacking() {
    const { deck, awaited, number } = this.presenter;
    const next = awaited?.scene ?? number;
    const numbers = [...deck.entries.keys()];
    return [...numbers.slice(next), ...numbers.slice(0, next).reverse()].filter(
      (each) => !deck.scenes[each],
    );
  }

  /** The scene that the address names, or else -1. @param {DeckView} deck */
  addressed({ entries }) {
    const { params } = this.app.page;
    const isNamed = (/** @type {DeckView["entries"][0]} */ { address }) =>
      Object.entries(address).every(([name, text]) => params[name] === text);
    return entries.findIndex(isNamed);
  }

  moved() {
    const { app } = this;
    const { deck, place } = this.presenter;
    if (!(place.scene in deck.entries)) return;
    const addressed = this.addressed(deck);
    // The browser's Back has left the deck since this view was asked for.
    if (addressed < 0 && this.isUpdating) return;
    app.setParams({ ...deck.entries[place.scene].address, at: place.at ? `${place.at}` : "" });
    if (place.scene !== addressed) app.client.refresh(); // for the menus around it
    const { lesson, scene } = deck.entries[place.scene].address;
    if (lesson && !app.store.isBlocked)
      app.store.write(BOOKMARK, JSON.stringify({ version: 1, lesson, scene }));
  }
}
