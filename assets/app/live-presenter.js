// @ts-check
// The presenter inside the app. Its place is in the page's address, so the clicker needs no server.

import { Presenter } from "../presenter/presenter.js";

/** @import { DeckView } from "../types/deck.js" */
/** @import { App } from "./app.js" */
/** @typedef {DeckView & { navigation: boolean }} Presented  `navigation` adds the list of scenes */

export class LivePresenter {
  /** @type {Presented | undefined} */
  data = undefined;
  isUpdating = false;
  presenter = new Presenter(() => this.moved());
  root = this.presenter.root;
  filling = this.presenter.stage.root;

  /** @param {App} app */
  constructor(app) {
    this.app = app;
    addEventListener("pnc-dialog", () => this.presenter.stage.controls.pause());
  }

  /** @param {Presented} data */
  update(data) {
    const { presenter, data: before } = this;
    const scene = Math.max(0, this.addressed(data));
    const at = Number(this.app.page.params.at) || 0;
    const isNewDeck = data.scenes !== before?.scenes || data.games !== before.games;
    this.data = data;
    if (isNewDeck) presenter.sales.clear(); // they go by the numbers of scenes that may have moved
    presenter.root.classList.toggle("pnc-bare", !data.navigation);
    if (!isNewDeck && scene === presenter.place.scene && at === presenter.place.at) return;
    this.isUpdating = true;
    presenter.present(data, { scene, at });
    this.isUpdating = false;
  }

  /** The scene that the address names, or else -1. @param {DeckView} deck */
  addressed({ entries }) {
    const { params } = this.app.page;
    const isNamed = (/** @type {DeckView["entries"][0]} */ { address }) =>
      Object.entries(address).every(([name, text]) => params[name] === text);
    return entries.findIndex(isNamed);
  }

  moved() {
    const { app, data } = this;
    const { scene, at } = this.presenter.place;
    if (!data || !(scene in data.entries)) return;
    const addressed = this.addressed(data);
    // The browser's Back has left the deck since this view was asked for.
    if (addressed < 0 && this.isUpdating) return;
    app.setParams({ ...data.entries[scene].address, at: at ? `${at}` : "" });
    if (scene !== addressed) app.client.refresh(); // for the menus around it
  }
}
