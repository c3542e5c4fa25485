// @ts-check
// Why this price? The map, and the network as the chosen prices leave it.

/** @import { App } from "../app/app.js" */
/** @import { ExplainView } from "../types/explain.js" */
/** @import { Host } from "./explain.js" */

import { el } from "../common/dom.js";
import { NetworkView } from "../common/network-view.js";
import { moneyTag } from "../common/story.js";
import { People, stateOf } from "../stage/people.js";
import { SaleMapCache, keyOf, ranked } from "./sale-map-cache.js";
import { badge } from "./drawing.js";
import { MapView } from "./map-view.js";
import { reason } from "./reasons.js";
import { lookAfter } from "./state-look.js";

const GUIDE =
  "Each box is a price that you could post. Its best total is the most that the whole sale can then earn.";

export class Why {
  network = new NetworkView(() => {});
  map = new MapView((path) => this.go(path));
  people = new People();
  legend = el("p", { class: "pnc-explain-legend" });
  root = el(
    "div",
    { class: "pnc-why" },
    this.map.window.root,
    this.network.root,
    this.legend,
    this.people.root,
  );
  saleMap = new SaleMapCache();
  /** The level that was last asked for. */
  asked = "";
  /** @type {ExplainView | null} */
  data = null;

  /** @param {Host} host @param {App} app  whose address holds the chosen path */
  constructor(host, app) {
    this.host = host;
    this.app = app;
  }

  /** @param {ExplainView} data */
  update(data) {
    if (data.network !== this.data?.network) [this.saleMap, this.asked] = [new SaleMapCache(), ""];
    if (data.graph.id !== this.data?.graph.id) this.network.setGraph(data.graph);
    this.data = data;
    for (const piece of [data.levels, data.deeper]) if (piece) this.saleMap.add(piece);
    this.saleMap.trails = data.trails;
    this.saleMap.ceiling = data.ceiling;
    const isSearched = this.saleMap.choices()?.some(({ least, most }) => least !== most);
    this.legend.replaceChildren(
      ...data.trails.map((trail) => el("span", {}, badge(trail), ` ${trail.title}`)),
      el("span", {}, isSearched ? "A range means that the exact total is not proved." : ""),
      el("span", {}, data.graph.partial),
    );
    this.network.measure();
    this.go(this.app.page.params.path?.split(" ") ?? []);
  }

  /** @param {string[]} wanted */
  go(wanted) {
    const { saleMap, data } = this;
    if (!data) return;
    const { story } = data.graph;
    const steps = saleMap.steps(wanted);
    const path = steps.at(-1)?.path ?? [];
    // The rest of an address's path waits for its level. If that has come, it is not in the map.
    const isMissing = !saleMap.level(path);
    this.app.setParams({ path: keyOf(isMissing ? wanted : path) });
    const says = reason(story, saleMap, steps);
    const [best] = ranked(saleMap.choices(steps.at(-1)) ?? []);
    const offer = best && {
      label: `${path.length ? "Then try" : "Try"} price\u00a0${moneyTag(story, best.branch.price)}`,
      act: () => this.go(best.path),
      repeats: true,
    };
    this.host.say(says, GUIDE, offer);
    this.map.show(saleMap, path, story);
    const look = lookAfter(data.graph, saleMap, path);
    this.network.show(look, `The network. ${says}`);
    const when = path.length ? `in round ${path.length}` : "before the sale";
    this.people.show(when, data.graph, (node) => [look.texts[node], stateOf(story, look, node)]);
    if (isMissing && path.length && keyOf(path) !== this.asked) {
      this.asked = keyOf(path);
      this.host.send({ do: "open level", network: data.network, after: path });
    }
  }
}
