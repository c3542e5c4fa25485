// @ts-check
// Back, Next, the slider, full screen, and the button for the menu that holds the rest.

import { button, el, icon, iconButton } from "../common/dom.js";
import { toggleFullScreen } from "./full-screen.js";
import { StageMenu } from "./menu.js";

/** @import { Stage } from "./stage.js" */

/** The controls that every kind of scene has. */
export class Steps {
  /** @param {{ back(): void, next(): void, goTo(position: number): void }} stage */
  constructor(stage) {
    this.back = button("Back", () => stage.back(), "back");
    this.next = button("Next", () => stage.next());
    this.next.append(icon("next"));
    this.next.classList.add("pnc-primary", "pnc-next");
    this.scrubber = el("input", {
      type: "range",
      class: "pnc-scrubber",
      min: "0",
      "aria-label": "Step",
    });
    this.scrubber.addEventListener("input", () => stage.goTo(Number(this.scrubber.value)));
    this.steps = el("div", { class: "pnc-steps" }, this.back, this.next, this.scrubber);
    this.fullScreen = iconButton("Full screen", toggleFullScreen, "full");
    this.fullScreen.classList.add("pnc-full-screen");
    this.switches = el("div", { class: "pnc-switches" }, this.fullScreen);
  }

  /** @param {{ position: number, end: number, stride: number, canLeave: Record<string, boolean> }} place */
  show({ position, end, stride, canLeave }) {
    Object.assign(this.scrubber, { max: end, step: position % stride ? 1 : stride });
    this.scrubber.value = `${position}`;
    // Not `disabled`, which would drop the keyboard focus at either end.
    this.back.ariaDisabled = `${position === 0 && !canLeave.back}`;
    this.next.ariaDisabled = `${position === end && !canLeave.next}`;
  }
}

export class Controls extends Steps {
  /** @param {Stage} stage */
  constructor(stage) {
    super(stage);
    this.menu = new StageMenu(stage);
    this.switches.prepend(stage.autoplay.pauseButton, this.menu.opener);
  }
}
