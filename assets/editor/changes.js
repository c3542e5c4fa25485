// @ts-check
// Words for what has changed in the network. They come from comparing it with how it was, so they
// cover Undo, the text box and another tab too.

import { brief } from "../common/amounts.js";
import { headcount } from "../common/story.js";
import { linkOf, weightOf } from "./subjects.js";

/** @import { GraphView } from "../types/views.js" */

const MOST_SAID = 4;

/** "" if people have only moved. @param {GraphView} before @param {GraphView} after */
export function describeChange(before, after) {
  const changes = renaming(before, after) ?? [...people(before, after), ...links(before, after)];
  return changes.length > MOST_SAID ? describeSize(after) : changes.join(" ");
}

/** @param {GraphView} graph */
export function describeSize({ nodes, edges, partial, story }) {
  if (!nodes.length) return "The network is empty.";
  const persons = headcount(story, `${nodes.length}`);
  const links = `${edges.length} ${edges.length === 1 ? "link" : "links"}`;
  return partial || `The network has ${persons} and ${links}.`;
}

/** @param {GraphView} before @param {GraphView} after */
function renaming({ nodes: was }, { nodes: now }) {
  if (was.length !== now.length) return null;
  const places = [...was.keys()].filter((place) => was[place].label !== now[place].label);
  if (places.length !== 1) return null;
  return [`${was[places[0]].label} is now called ${now[places[0]].label}.`];
}

/** @param {GraphView} before @param {GraphView} after */
function* people(before, after) {
  const gone = new Map(before.nodes.map((node) => [node.label, node.intrinsic]));
  for (const { label, intrinsic } of after.nodes) {
    if (!gone.has(label)) yield `Added ${label}.`;
    if ((gone.get(label) ?? "0") !== intrinsic)
      yield `The intrinsic value of ${label} is now ${brief(intrinsic)}.`;
    gone.delete(label);
  }
  for (const name of gone.keys()) yield `Deleted ${name}.`;
}

/** A deleted person's links go without saying. @param {GraphView} before @param {GraphView} after */
function* links(before, after) {
  const [gone, names] = [linksByKey(before), new Set(after.nodes.map((node) => node.label))];
  for (const [key, { a, b, weight }] of linksByKey(after)) {
    const was = gone.get(key)?.weight;
    if (!was) yield `Linked ${a} and ${b}, with weight ${brief(weight)}.`;
    else if (was !== weight) yield `The link between ${a} and ${b} now weighs ${brief(weight)}.`;
    gone.delete(key);
  }
  for (const { a, b } of gone.values())
    if (names.has(a) && names.has(b)) yield `Deleted the link between ${a} and ${b}.`;
}

/** @param {GraphView} graph */
function linksByKey(graph) {
  const all = graph.edges.map((_, place) => linkOf(graph, place));
  return new Map(all.map((link) => [weightOf(link).key, link]));
}
