// @ts-check
// Getting about a deck by hand: the scene before, any scene, and the scene after.

import { el, iconButton } from "../common/dom.js";

/** @import { DeckView } from "../types/deck.js" */

export class Contents {
  /** @param {(scene: number) => void} open */
  constructor(open) {
    const onchange = () => open(this.list.selectedIndex);
    /** @type {HTMLSelectElement} */
    this.list = el("select", { "aria-label": "Scene", onchange });
    this.before = iconButton("Previous scene", () => open(this.list.selectedIndex - 1), "back");
    this.after = iconButton("Following scene", () => open(this.list.selectedIndex + 1), "next");
    const steps = el("div", { class: "pnc-scenes" }, this.before, this.list, this.after);
    this.root = el("nav", { class: "pnc pnc-contents", "aria-label": "Scenes" }, steps);
  }

  /** @param {DeckView} deck */
  load({ entries }) {
    this.list.replaceChildren();
    /** @type {HTMLElement} */
    let group = this.list;
    let number = 0;
    entries.forEach(({ title, section }, place) => {
      if (section !== (entries[place - 1]?.section ?? "")) {
        group = this.list.appendChild(el("optgroup", { label: section }));
        number = 0;
      }
      group.append(new Option(`${++number}. ${title}`));
    });
  }

  /** @param {number} scene */
  show(scene) {
    this.list.selectedIndex = scene;
    this.before.ariaDisabled = `${scene <= 0}`;
    this.after.ariaDisabled = `${scene >= this.list.length - 1}`;
  }
}
