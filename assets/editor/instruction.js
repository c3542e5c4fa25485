// @ts-check
// The one instruction above the editor's picture, which says what to do next.

import { el, setText } from "../common/dom.js";

/** @import { GraphView, StoryView } from "../types/views.js" */

/** @param {"Tap" | "Click"} press @param {StoryView} story */
const sentences = (press, { aBuyer, buyer, friends }) => ({
  empty: `${press} anywhere in the box to add your first ${buyer}.`,
  alone: `${press} another empty spot to add a second ${buyer}.`,
  unlinked: `Drag from one ${buyer} to another to link them as ${friends}.`,
  linked: `${press} an empty spot to add ${aBuyer}. Drag from one ${buyer} to another to link them.`,
  choosing: `Type your changes. ${press} an empty spot when you have finished.`,
  linking: `Now ${press.toLowerCase()} the ${buyer} to link to.`,
  locked: "Drag a circle to move it.",
});

/** @typedef {keyof ReturnType<typeof sentences>} Situation */

/** @param {GraphView} graph @returns {Situation} */
export function situationOf({ nodes, edges }) {
  if (nodes.length < 2) return nodes.length ? "alone" : "empty";
  return edges.length ? "linked" : "unlinked";
}

export class Instruction {
  // All the sentences lie on top of each other, so that a change never shifts the picture.
  root = el("div", { class: "pnc-instruction" });
  /** @type {"Tap" | "Click"} */
  press = matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";

  /** @param {Situation} situation @param {StoryView} story */
  show(situation, story) {
    Object.entries(sentences(this.press, story)).forEach(([name, text], place) => {
      const line =
        this.root.children[place] ?? this.root.appendChild(el("p", { "data-situation": name }));
      setText(line, text);
      line.setAttribute("style", name === situation ? "" : "visibility: hidden");
    });
  }
}
