// @ts-check
// One copy of the network after a round, on the projector: who bought, and whose values fell.

/** @import { PictureView } from "../../types/classroom.js" */
/** @import { GraphView } from "../../types/views.js" */

import { brief } from "../../common/amounts.js";
import { el, icon } from "../../common/dom.js";
import { NetworkView } from "../../common/network-view.js";
import { FADING, LIVE, SPENT } from "../../common/paint-links.js";
import { BUYING, OWNER, WAITING } from "../../common/paint-nodes.js";

const STATES = { waiting: WAITING, buying: BUYING, owner: OWNER };

export class RoundPicture {
  /** @type {any} */
  view = new NetworkView(() => {});
  /** @type {PictureView | null} */
  shown = null;
  filling = null;
  ringKey = el("span");
  root = el(
    "div",
    { class: "pnc-round-picture" },
    this.view.root,
    el(
      "p",
      { class: "pnc-legend" },
      el("span", {}, icon("circle"), "waiting (value)"),
      el("span", {}, icon("burst"), "bought now (value)"),
      el("span", {}, icon("down"), "value fell"),
      el("span", {}, icon("square"), "bought earlier (price paid)"),
      this.ringKey,
    ),
  );

  /** @param {{ graph: GraphView, picture: PictureView }} data */
  update({ graph, picture }) {
    const { view } = this;
    const { people, ringed, ringMeans, description } = picture;
    if (picture === this.shown && graph.id === view.graph.id) return view.measure(); // for the theme
    this.shown = picture;
    this.ringKey.replaceChildren(...(ringed.length ? [el("i"), ringMeans] : []));
    const longest = people.map(({ text }) => brief(text).length);
    Object.assign(view, { longest, ringed, stale: true });
    if (graph.id !== view.graph?.id) view.setGraph(graph);
    const states = people.map(({ state }) => STATES[state]);
    const links = graph.edges.map(({ from, to }) => {
      const ends = [states[from], states[to]];
      return ends.includes(OWNER) ? SPENT : ends.includes(BUYING) ? FADING : LIVE;
    });
    const was = new Map(people.flatMap(({ was }, node) => (was ? [[node, was]] : [])));
    view.show({ states, links, was, ringed, texts: people.map(({ text }) => text) }, description);
  }
}
