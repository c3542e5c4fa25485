// @ts-check
// The list of a game's entries, where the lecturer removes one or puts it back.

import { Dialog } from "../app/dialog.js";
import { button, el } from "../common/dom.js";

/** @import { ListedEntry, ProjectorView } from "../types/contest.js" */
/** @import { RemoveEntry } from "../types/wire.js" */

export class EntriesDialog {
  listed = "";
  list = el("ul", { class: "pnc-entries" });
  dialog = new Dialog("Entries", this.list);

  /** @param {(message: RemoveEntry) => void} send */
  constructor(send) {
    this.send = send;
  }

  /** @param {ProjectorView} data */
  show({ heat, entries }) {
    const listed = JSON.stringify([heat, entries]);
    if (listed === this.listed) return;
    this.listed = listed;
    const items = entries.map((entry) => this.item(heat, entry));
    this.list.replaceChildren(...(items.length ? items : [el("li", {}, "There are none yet.")]));
  }

  /** @param {string} heat @param {ListedEntry} entry */
  item(heat, { player, name, removed }) {
    const toggle = button(
      removed ? "Put back" : "Remove",
      ({ detail }) =>
        detail < 2 && this.send({ do: "remove entry", heat, player, removed: !removed }),
    );
    return el("li", {}, el(removed ? "s" : "span", {}, name), toggle);
  }
}
