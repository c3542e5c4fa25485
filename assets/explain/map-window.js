// @ts-check
// The part of the sale map that is in view, with signs that more of it lies to the side.

import { button, el, setText } from "../common/dom.js";

export class MapWindow {
  /** A price in the tie that the page's sentence announces. @type {HTMLElement | null} */
  tie = null;
  isAtStart = true;
  toTie = button("", () => {
    this.tie?.scrollIntoView({ inline: "center", block: "nearest" });
    this.tie?.focus({ preventScroll: true });
  });
  note = el("small", { hidden: "", "aria-hidden": "true" }, "Scroll sideways for later rounds ›");

  /** @param {HTMLElement} scroller */
  constructor(scroller) {
    this.scroller = scroller;
    this.toTie.hidden = true;
    this.root = el("div", { class: "pnc-map-window" }, scroller, this.toTie, this.note);
    scroller.addEventListener("scroll", () => this.refresh());
  }

  /**
   * @param {boolean} isAtStart  no price is chosen, so the corner is free for words
   * @param {HTMLElement | null} tie @param {number} round  of the tie
   */
  show(isAtStart, tie, round) {
    Object.assign(this, { isAtStart, tie });
    setText(this.toTie, `See the tie in round ${round} ›`);
    this.refresh();
  }

  refresh() {
    const { scroller, tie } = this;
    const hasLater = scroller.scrollLeft + scroller.clientWidth < scroller.scrollWidth - 2;
    scroller.classList.toggle("pnc-map-earlier", scroller.scrollLeft > 2);
    scroller.classList.toggle("pnc-map-later", hasLater);
    const edge = scroller.getBoundingClientRect().right;
    this.toTie.hidden = !tie || tie.getBoundingClientRect().right <= edge;
    this.note.hidden = !(this.isAtStart && hasLater && this.toTie.hidden);
  }
}
