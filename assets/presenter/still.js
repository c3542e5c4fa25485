// @ts-check
// What takes the stage's place in a scene with no sale: a slide of text, or a picture for each click.

import { el, setText } from "../common/dom.js";
import { Steps } from "../stage/controls.js";
import { listenForKeys } from "../stage/keys.js";
import { setMarkup } from "./slide.js";
import { TextSlide } from "./text-slide.js";

/** @import { FrameView, SceneView } from "../types/deck.js" */
/** @import { Place } from "./places.js" */

export class Still {
  position = 0;
  /** @type {FrameView[]} */
  frames = [];
  canLeave = { back: false, next: false };
  controls = new Steps(this);
  text = new TextSlide();
  picture = el("div", { class: "pnc-frame-picture", tabindex: "0" });
  status = el("span", { role: "status" });
  says = el("p", { class: "pnc-narration" }, this.status);
  screen = el("div", { class: "pnc-screen" }, this.says, this.picture);
  root = el(
    "section",
    { class: "pnc pnc-stage pnc-no-sale", "aria-label": "Slide" },
    this.screen,
    this.controls.steps,
    this.controls.switches,
  );

  /** @param {() => void} onstep @param {(forward: boolean) => void} leave  for a click past an end */
  constructor(onstep, leave) {
    this.onstep = onstep;
    this.leave = leave;
    listenForKeys(this.root, this);
  }

  get end() {
    return Math.max(0, this.frames.length - 1);
  }

  /** @param {SceneView} view @param {Place} place @param {number} count  of the deck's scenes */
  show(view, { scene, at }, count) {
    this.frames = view.frames ?? [];
    this.position = Math.min(at, this.end);
    this.canLeave = { back: scene > 0, next: scene < count - 1 };
    this.screen.lastChild?.replaceWith(view.frames ? this.picture : this.text.root);
    this.picture.scrollLeft = 0;
    this.says.classList.toggle("pnc-unseen", !view.frames);
    // Room for the longest sentence, so that the picture stands still.
    const sentences = this.frames.map(({ says }) => says);
    this.says.dataset.longest = sentences.sort((a, b) => b.length - a.length)[0] ?? "";
    if (!view.frames) {
      this.text.update({ ...view, isFirst: scene === 0 });
      setText(this.status, `Scene ${scene + 1} of ${count}. ${view.title}`);
    }
    this.render();
  }

  render() {
    const { position, end, canLeave, frames } = this;
    setMarkup(this.picture, frames[position]?.svg ?? "");
    if (frames.length) setText(this.status, frames[position].says);
    this.controls.show({ position, end, stride: 1, canLeave });
    this.controls.scrubber.style.visibility = end ? "" : "hidden";
  }

  /** @param {number} position */
  goTo(position) {
    this.position = position;
    this.render();
    this.onstep();
  }

  next() {
    if (this.position < this.end) this.goTo(this.position + 1);
    else this.leave(true);
  }

  back() {
    if (this.position > 0) this.goTo(this.position - 1);
    else this.leave(false);
  }

  first() {
    this.goTo(0);
  }

  last() {
    this.goTo(this.end);
  }
}
