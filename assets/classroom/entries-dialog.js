// @ts-check
// The list of a game's entries, where the lecturer removes one or puts it back.

import { Dialog } from "../app/dialog.js";
import { button, el } from "../common/dom.js";

/** @import { ListedEntry, ProjectorView } from "../types/classroom.js" */
/** @import { Action } from "../app/tab.js" */

export class EntriesDialog {
  listed = "";
  list = el("ul", { class: "pnc-entries" });
  dialog = new Dialog("Entries", this.list);

  /** @param {(action: Action) => void} send */
  constructor(send) {
    this.send = send;
  }

  /** @param {ProjectorView} data */
  show({ game, entries }) {
    const listed = JSON.stringify([game, entries]);
    if (listed === this.listed) return;
    this.listed = listed;
    const items = entries.map((entry) => this.item(game, entry));
    this.list.replaceChildren(...(items.length ? items : [el("li", {}, "There are none yet.")]));
  }

  /** @param {string} game @param {ListedEntry} entry */
  item(game, { player, name, removed }) {
    const toggle = button(
      removed ? "Put back" : "Remove",
      ({ detail }) =>
        detail < 2 && this.send({ do: "remove entry", game, player, removed: !removed }),
    );
    return el("li", {}, el(removed ? "s" : "span", {}, name), toggle);
  }
}
