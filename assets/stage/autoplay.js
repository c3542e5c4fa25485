// @ts-check
// Autoplay: the stage steps by itself until the end, or until anything else is pressed.

import { button, el } from "../common/dom.js";

/** @import { Stage } from "./stage.js" */

const STEP_MILLISECONDS = 1600;
const SPEEDS = [0.5, 1, 2, 4];

export class Autoplay {
  timer = 0;
  pauseButton = button("Pause", () => this.pause(), "pause");
  speed = el(
    "select",
    { "aria-label": "Autoplay speed" },
    ...SPEEDS.map((speed) => new Option(`${speed}×`, `${speed}`, speed === 1, speed === 1)),
  );

  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.pauseButton.hidden = true;
    addEventListener("pnc-dialog", () => this.pause());
  }

  start() {
    const { stage } = this;
    if (stage.position === stage.end) stage.first();
    const tick = () => {
      stage.advance();
      this.timer = setTimeout(tick, STEP_MILLISECONDS / Number(this.speed.value));
      if (stage.position === stage.end || !stage.root.isConnected) this.pause();
    };
    this.pauseButton.hidden = false;
    tick();
  }

  pause() {
    clearTimeout(this.timer);
    this.pauseButton.hidden = true;
  }
}
