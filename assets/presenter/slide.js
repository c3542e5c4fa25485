// @ts-check
// A scene's title and caption.

import { el, setText } from "../common/dom.js";
import { fitCaption } from "./fit-caption.js";

/** Only for a caption or a picture, which Python has made safe.
 * @param {Element} element @param {string} markup */
export function setMarkup(element, markup) {
  element.replaceChildren(...new DOMParser().parseFromString(markup, "text/html").body.childNodes);
}

export class Slide {
  title = el("h2");
  source = el("span");
  caption = el("div", { class: "pnc-caption", tabindex: "0" });
  notice = el("p", { class: "pnc-notice", role: "note" });
  root = el(
    "div",
    { class: "pnc pnc-slide" },
    el("div", { class: "pnc-heading", "aria-live": "polite" }, this.title, this.source),
    this.caption,
    this.notice,
  );

  constructor() {
    // In the next frame, as fitting changes the size that is being observed.
    const refit = () => requestAnimationFrame(() => fitCaption(this.caption));
    this.resizes = new ResizeObserver(refit);
  }

  /** @param {{ title: string, caption: string, notice?: string }} scene @param {string} source */
  show({ title, caption, notice = "" }, source) {
    setText(this.title, title);
    setText(this.source, source);
    setText(this.notice, notice);
    setMarkup(this.caption, caption);
    this.caption.scrollTop = 0;
    fitCaption(this.caption);
    this.resizes.disconnect();
    // Its paragraphs too, whose sizes change when the maths font arrives.
    for (const part of [this.caption, ...this.caption.children]) this.resizes.observe(part);
  }
}
