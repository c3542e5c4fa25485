// @ts-check
// A slide of words alone, in the largest type at which all of it shows. Teach previews it too.

import { el, setText } from "../common/dom.js";
import { narrow } from "./fit-caption.js";
import { setMarkup } from "./slide.js";

const TITLE_SLIDE_CHARACTERS = 200;
const SHRINKING = 0.95;
// Numbers of columns, each with the least share of the full size at which it is used.
const LAYOUTS = [
  [1, 0.45],
  [2, 0.33],
  [3, 0.25],
  [6, 0.15],
  [16, 0.05],
];

export class TextSlide {
  filling = null; // as a part of a page, it does not fill the window
  title = el("h2");
  text = el("div", { class: "pnc-caption" });
  sheet = el("div", { class: "pnc-text-sheet" }, this.title, this.text);
  root = el("div", { class: "pnc pnc-text-slide" }, this.sheet);

  constructor() {
    const refit = () => requestAnimationFrame(() => this.fit());
    new ResizeObserver(refit).observe(this.root);
    document.fonts.addEventListener("loadingdone", refit);
  }

  /** @param {{ title: string, caption: string, isFirst: boolean }} slide */
  update({ title, caption, isFirst }) {
    setText(this.title, title);
    this.title.hidden = !title;
    setMarkup(this.text, caption);
    const { length } = this.text.textContent ?? "";
    const isBrief =
      length <= TITLE_SLIDE_CHARACTERS && !this.text.querySelector("li, .pnc-formula");
    this.root.classList.toggle("pnc-title-slide", isBrief && (isFirst || !length || !title));
    this.fit();
  }

  /** On a phone the slide grows with its text, so there only wide formulas shrink. */
  fit() {
    if (!this.root.clientWidth) return;
    const formulas = [...this.text.querySelectorAll("math")];
    for (const [columns, least] of LAYOUTS) {
      this.text.style.columnCount = columns > 1 ? `${columns}` : "";
      for (let scale = 1; scale >= least; scale *= SHRINKING) {
        this.root.style.setProperty("--pnc-scale", `${scale}`);
        narrow(formulas, this.text, 0);
        if (this.sheet.offsetHeight <= this.root.clientHeight + 1) return;
      }
    }
  }
}
