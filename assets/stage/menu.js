// @ts-check
// The stage's More menu: whatever its page adds, then the rarer ways to step and to look.

import { called } from "../common/amounts.js";
import { Dialog } from "../common/dialog.js";
import { button, el } from "../common/dom.js";
import { toggleFullScreen } from "./full-screen.js";

/** @import { Stage } from "./stage.js" */
/** @typedef {{ title: string, about: string, act: () => unknown }} MenuLine */

export class StageMenu {
  wholeRounds = el("input", { type: "checkbox", role: "switch" });
  opener = button("More", ({ detail }) => detail < 2 && this.open(), "more");

  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.wholeRounds.addEventListener("change", () => stage.render());
    this.opener.ariaHasPopup = "dialog";
    this.opener.classList.add("pnc-more");
  }

  open() {
    const { stage } = this;
    const [lines, options] = [
      el("ul", { class: "pnc-choices" }),
      el("div", { class: "pnc-options" }),
    ];
    const dialog = new Dialog("More", lines, options);
    for (const { title, about, act } of stage.menuLines())
      lines.append(el("li", {}, dialog.choice(title, about, false, act)));
    /** @param {() => unknown} act */
    const closing = (act) => () => {
      dialog.root.close();
      act();
    };
    const row = (/** @type {(Node | string)[]} */ ...children) =>
      options.append(el("div", { class: "pnc-row" }, ...children));
    if (stage.end > 0)
      row(
        button(
          "To the start",
          closing(() => stage.first()),
          "first",
        ),
        button(
          "To the end",
          closing(() => stage.last()),
          "last",
        ),
        button(
          "Autoplay",
          closing(() => stage.autoplay.start()),
          "play",
        ),
        stage.autoplay.speed,
      );
    if (!stage.data.cues)
      row(el("label", {}, this.wholeRounds, "Whole rounds: one step for each round, not three"));
    const finder = el(
      "select",
      { "aria-label": "Whose value to explain" },
      ...stage.data.graph.nodes.map((/** @type {object} */ node) => new Option(called(node))),
    );
    // A button, as the arrow keys change a closed list at every press.
    const explain = closing(() => stage.explain(finder.selectedIndex));
    const { buyer } = stage.data.graph.story;
    if (finder.length) row(finder, button(`Explain this ${buyer}’s value`, explain));
    const fullScreen = button("Full screen", closing(toggleFullScreen), "full");
    fullScreen.classList.add("pnc-full-screen");
    options.append(fullScreen);
    dialog.root.addEventListener("close", () => dialog.root.remove());
    dialog.open();
    lines.querySelector("button")?.focus();
  }
}
