// @ts-check
// A scene's title and caption.

import { el, setText } from "../common/dom.js";
import { fitCaption } from "./fit-caption.js";

/** Only for a caption or a picture, which Python has made safe.
 * @param {Element} element @param {string} markup */
export function setMarkup(element, markup) {
  element.replaceChildren(...new DOMParser().parseFromString(markup, "text/html").body.childNodes);
}

/** @typedef {{ title: string, caption: string }} Words */

export class Slide {
  /** @type {Words[]} */
  peers = [];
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
    const refit = () => requestAnimationFrame(() => this.fit());
    this.resizes = new ResizeObserver(refit);
  }

  /** @param {Words & { notice?: string }} scene @param {string} source
   * @param {Words[]} peers  that share its height, so that the stage stands still between them */
  show({ title, caption, notice = "" }, source, peers = []) {
    this.peers = peers;
    setText(this.title, title);
    setText(this.source, source);
    setText(this.notice, notice);
    setMarkup(this.caption, caption);
    this.caption.scrollTop = 0;
    this.fit();
    this.resizes.disconnect();
    // Its paragraphs too, whose sizes change when the maths font arrives.
    for (const part of [this.caption, ...this.caption.children]) this.resizes.observe(part);
  }

  fit() {
    fitCaption(this.caption);
    const tallest = Math.max(0, ...this.peers.map((each) => this.heightOf(each)));
    this.root.style.setProperty("--pnc-tallest", `${tallest}px`);
  }

  /** Measured on a copy, which screen readers never meet. @param {Words} words */
  heightOf({ title, caption }) {
    const text = el("div", { class: "pnc-caption" });
    setMarkup(text, caption);
    const source = this.source.cloneNode(true);
    const heading = el("div", { class: "pnc-heading" }, el("h2", {}, title), source);
    const copy = el("div", { class: "pnc pnc-slide" }, heading, text);
    copy.style.cssText = `position: fixed; width: ${this.root.clientWidth}px`;
    this.root.after(copy);
    const { height } = copy.getBoundingClientRect();
    copy.remove();
    return height;
  }
}
