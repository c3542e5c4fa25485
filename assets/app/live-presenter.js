// @ts-check
// The presenter inside the app. Its place is in the page's address, so the clicker needs no server.

import { Presenter } from "../presenter/presenter.js";

/** @import { DeckView } from "../types/deck.js" */
/** @import { App } from "./app.js" */
/** @typedef {DeckView & { navigation: boolean }} Presented  `navigation` adds the list of scenes */

export class LivePresenter {
  /** @type {Presented | undefined} */
  data = undefined;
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
    const place = { scene: this.addressed(data), at: Number(this.app.page.params.at) || 0 };
    const isNewDeck = data.scenes !== before?.scenes || data.games !== before.games;
    this.data = data;
    if (isNewDeck) presenter.sales.clear(); // they go by the numbers of scenes that may have moved
    presenter.root.classList.toggle("pnc-bare", !data.navigation);
    if (isNewDeck || place.scene !== presenter.place.scene || place.at !== presenter.place.at)
      presenter.present(data, place);
  }

  /** The scene that the address names, or else the first. @param {DeckView} deck */
  addressed({ entries }) {
    const { params } = this.app.page;
    const isNamed = (/** @type {DeckView["entries"][0]} */ { address }) =>
      Object.entries(address).every(([name, text]) => params[name] === text);
    return Math.max(0, entries.findIndex(isNamed));
  }

  moved() {
    const { app, data } = this;
    const { scene, at } = this.presenter.place;
    if (!data || !(scene in data.entries)) return;
    const isNewScene = scene !== this.addressed(data);
    app.setParams({ ...data.entries[scene].address, at: at ? `${at}` : "" });
    if (isNewScene) app.client.refresh(); // for the menus around it
  }
}
