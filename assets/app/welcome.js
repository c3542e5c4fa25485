// @ts-check
// On the opening screen, a way for somebody who has been here before to carry on.

import { el } from "../common/dom.js";
import { MyNetworks } from "./my-networks.js";

/** @import { App } from "./app.js" */

export class Welcome {
  root = el("div", { class: "pnc-welcome" });
  filling = null;

  /** @param {App} app */
  constructor(app) {
    this.app = app;
  }

  /** @param {{ title: string }} opening  the example, which a first game has kept under its title */
  update({ title }) {
    const { app } = this;
    const kept = new MyNetworks(app.store).list();
    const own = kept.find((each) => each.title !== title);
    const [label, onclick] = own
      ? [
          `Continue with “${own.title ?? "your network"}”`,
          () => app.send({ do: "open kept", key: own.key }),
        ]
      : ["Go on to the lessons", () => app.goTo("lessons")];
    const look = { type: "button", class: "pnc-action pnc-action-quiet", "data-icon": "" };
    const offer = el("button", { ...look, onclick }, el("span", {}, label));
    this.root.replaceChildren(...(kept.length ? [offer] : []));
  }
}
