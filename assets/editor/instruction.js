// @ts-check
// The one instruction above the editor's picture, which says what to do next.

import { el } from "../common/dom.js";

/** @import { GraphView } from "../types/views.js" */

/** @param {"Tap" | "Click"} press */
const sentences = (press) => ({
  empty: `${press} anywhere in the box to add your first person.`,
  alone: `${press} another empty spot to add a second person.`,
  unlinked: "Drag from one person to another to link them as friends.",
  linked: `${press} an empty spot to add a person. Drag from one person to another to link them.`,
  choosing: `Type your changes. ${press} an empty spot when you have finished.`,
  linking: `Now ${press.toLowerCase()} the person to link to.`,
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
  lines = Object.entries(sentences(matchMedia("(pointer: coarse)").matches ? "Tap" : "Click")).map(
    ([situation, text]) => el("p", { "data-situation": situation }, text),
  );
  root = el("div", { class: "pnc-instruction" }, ...this.lines);

  /** @param {Situation} situation */
  show(situation) {
    for (const line of this.lines)
      line.style.visibility = line.dataset.situation === situation ? "" : "hidden";
  }
}
