// @ts-check
// A buyer's friends, as a small picture with the buyer in the middle, and as a list.

/** @import { Person } from "../../types/classroom.js" */

import { el } from "../../common/dom.js";

const RING = 38; // of the picture's 50
const MOST_LETTERED = 12;
const LONGEST_LABEL = 3;

/** @param {Person} person */
export function friendsOf({ friends, friends_title: title, owns }) {
  const radius = Math.min(11, (2.4 * RING) / friends.length);
  const points = friends.map((_, place) => {
    const angle = (2 * Math.PI * place) / friends.length;
    return [RING * Math.sin(angle), -RING * Math.cos(angle)];
  });
  const labels = labelsOf(friends.map(({ name }) => name));
  const picture = svg(
    "svg",
    { viewBox: "-50 -50 100 100", "aria-hidden": "true" },
    ...points.map(([x2, y2], place) => svg("line", { x2, y2, class: lookOf(friends[place].owns) })),
    ...friends.map(({ owns }, place) => figure(points[place], radius, owns, labels[place])),
    figure([0, 0], 15, owns, "You"),
  );
  const ownersFirst = [...friends].sort((a, b) => +b.owns - +a.owns); // a long list scrolls
  const lines = ownersFirst.map(({ name, owns, says }) =>
    el("li", { class: lookOf(owns) }, el("span", {}, name), el("span", {}, says)),
  );
  const list = el("ul", { "aria-label": title }, ...lines);
  return [picture, el("div", {}, el("h3", {}, title), ...(lines.length ? [list] : []))];
}

/** @param {boolean} owns */
const lookOf = (owns) => (owns ? "pnc-has-bought" : "");

/** What the circles say: nothing in a crowd, or where two would say the same. @param {string[]} names */
export function labelsOf(names) {
  const short = names.map((name) => (names.length > MOST_LETTERED ? "" : shortened(name)));
  return short.map((each) => (short.indexOf(each) === short.lastIndexOf(each) ? each : ""));
}

/** As much of a name as fits in a circle. Part of a number would mislead. @param {string} name */
function shortened(name) {
  if ([...name].length <= LONGEST_LABEL) return name;
  if (name.startsWith("#")) return "";
  const [first, second] = name.split(" ").map((word) => [...word]);
  return (second ? [first[0], second[0]] : first.slice(0, 2)).join("");
}

/**
 * A circle, or for an owner a square, as on the stage.
 * @param {number[]} point @param {number} r @param {boolean} owns @param {string} label
 */
function figure([x, y], r, owns, label) {
  return svg(
    "g",
    { transform: `translate(${x} ${y})`, class: lookOf(owns) },
    svg("rect", { x: -r, y: -r, width: 2 * r, height: 2 * r, rx: owns ? 0 : r }),
    svg("text", { "font-size": Math.min(12, (label.length > 2 ? 0.85 : 1.1) * r) }, label),
  );
}

/** @param {string} tag @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}
