// @ts-check
// The things that can be typed over, and the edit that each becomes.

/** @import { GraphView, NodeView } from "../types/views.js" */
/** @import { Subject } from "./entries.js" */

/** @typedef {{ a: string, b: string, weight: string }} Link */

/** @param {GraphView} graph @param {number} place @returns {Link} */
export function linkOf({ nodes, edges }, place) {
  const { from, to, weight } = edges[place];
  return { a: nodes[from].label, b: nodes[to].label, weight };
}

/** @param {NodeView} node @returns {Subject} */
export function nameOf({ label: name }) {
  return {
    key: `name ${name}`,
    text: name,
    edit: (to) => ({ do: "rename", name, to }),
    merge: (into) => ({ do: "merge", name, into }),
  };
}

/** @param {NodeView} node @returns {Subject} */
export function intrinsicValueOf({ label: name, intrinsic }) {
  return { key: `value ${name}`, text: intrinsic, edit: (value) => ({ do: "value", name, value }) };
}

/** @param {Link} link @returns {Subject} */
export function weightOf({ a, b, weight: text }) {
  const key = `weight ${JSON.stringify([a, b].sort())}`;
  return { key, text, edit: (weight) => ({ do: "link", a, b, weight }) };
}
