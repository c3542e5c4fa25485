// Why the selected consumer's value is what it is.

import { brief, called } from "../common/amounts.js";
import { el, iconButton } from "../common/dom.js";
import { money } from "../common/story.js";

const MOST_FRIENDS = 40;

export class Explanation {
  constructor(close) {
    this.text = el("div", {
      class: "pnc-scroll",
      tabindex: 0,
      role: "group",
      "aria-label": "Explanation",
    });
    this.root = el(
      "div",
      { class: "pnc-explanation" },
      this.text,
      iconButton("Close the explanation", close, "close"),
    );
  }

  show(timeline, moment, node) {
    this.root.hidden = node === null;
    if (node === null) return;
    const { name, headline, sum, gone } = explain(timeline, moment, node);
    this.text.replaceChildren(
      el("p", {}, el("b", {}, name), headline),
      el("p", {}, sum),
      el("p", { class: "pnc-note" }, gone),
    );
  }
}

/** The explanation's sentences. */
export function explain(timeline, moment, node) {
  const { graph, boughtIn, run } = timeline;
  const { story } = graph;
  const { intrinsic, people = "1" } = graph.nodes[node];
  const label = called(graph.nodes[node]);
  const name = people === "1" ? label : `Each of the ${brief(people, 30)} in ${label}`;
  const round = boughtIn[node] <= moment.sold && run.rounds[boughtIn[node] - 1];
  const paid = round && ` paid ${money(story, timeline.paidBy(node))}`;
  // The values between rounds that are shown as one are not known here.
  if (round?.paid)
    return { name, headline: `${paid} in one of the last rounds.`, sum: "", gone: "" };
  // An owner's value is as it stood when they bought.
  const settled = round ? boughtIn[node] - 1 : moment.settled;
  const value = money(story, timeline.values(settled).texts[node]);
  const friends = friendsOf(graph, node);
  const lacking = friends.filter((friend) => boughtIn[friend.node] > settled);
  const headline = round
    ? `${paid} in round ${round.number}, when it was worth ${value} to them:`
    : ` would pay ${value}:`;
  const parts = [
    `${money(story, intrinsic)} intrinsic`,
    ...lacking.slice(0, MOST_FRIENDS).map((friend) => friend.part),
  ];
  if (lacking.length > MOST_FRIENDS)
    parts.push(`${lacking.length - MOST_FRIENDS} more ${story.friends}`);
  if (graph.partial) parts.push("any links not drawn");
  const owners = friends
    .filter((friend) => boughtIn[friend.node] <= settled)
    .map((friend) => called(graph.nodes[friend.node]));
  const more = owners.length > 5 ? ` and ${owners.length - 5} more` : "";
  const gone = owners.length
    ? `Already bought, so adding nothing: ${owners.slice(0, 5).join(", ")}${more}.`
    : "";
  return { name, headline, sum: parts.join(" + "), gone };
}

function friendsOf(graph, node) {
  return graph.edges
    .filter(({ from, to }) => from === node || to === node)
    .sort((a, b) => b.heft - a.heft)
    .map(({ from, to, weight, reach }) => {
      const friend = from === node ? to : from;
      const times = reach?.[from === node ? 0 : 1] ?? "1";
      return {
        node: friend,
        part: `${times === "1" ? "" : `${brief(times, 30)} × `}${money(graph.story, weight)} for ${called(graph.nodes[friend])}`,
      };
    });
}
