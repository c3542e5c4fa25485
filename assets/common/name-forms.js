// @ts-check
// The ways to write a person's name on the canvas: whole, on two lines, or shortened.

import { called } from "./amounts.js";
import { headcount } from "./story.js";

/** @import { GraphView, NodeView, StoryView } from "../types/views.js" */

const LONGEST_NAME = 24;

/** @param {NodeView} node @param {StoryView} story */
export function nameLines(node, story) {
  const letters = [...called(node)];
  const name =
    letters.length > LONGEST_NAME
      ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…`
      : called(node);
  return node.people && node.people !== "1" ? [name, headcount(story, node.people, 10)] : [name];
}

/**
 * Each with the cost of preferring it. A name is shortened only to what begins nobody else's.
 * @param {NodeView} node @param {GraphView} graph
 * @returns {{ lines: string[], cost: number, isShortened?: boolean }[]}
 */
export function nameForms(node, { nodes: everyone, story }) {
  const lines = nameLines(node, story);
  const [name, ...rest] = lines;
  const cuts = [...name.matchAll(/[ -](?=.)/g)].map(({ index }) => index + 1);
  if (!cuts.length) return [{ lines, cost: 0 }];
  const offCentre = (/** @type {number} */ cut) => Math.abs(2 * cut - name.length);
  const middle = cuts.reduce((best, cut) => (offCentre(cut) < offCentre(best) ? cut : best));
  const first = name.slice(0, name.indexOf(" ") + 1);
  const isOwn =
    first.length > 3 &&
    !everyone.some((other) => other !== node && `${other.label} `.startsWith(first));
  return [
    { lines, cost: 0 },
    { lines: [name.slice(0, middle).trim(), name.slice(middle), ...rest], cost: 0.7 },
    ...(isOwn ? [{ lines: [first.trim(), ...rest], cost: 4, isShortened: true }] : []),
  ];
}
