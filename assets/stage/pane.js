// One strategy's run: its figures, narration, graph and bars.

import { brief } from "../common/amounts.js";
import { button, el, icon, setText } from "../common/dom.js";
import { nodeAt } from "../common/frame.js";
import { NetworkView } from "../common/network-view.js";
import { money } from "../common/story.js";
import { Bars } from "./bars.js";
import { Explanation } from "./explanation.js";
import { Narration, toldBy } from "./narration.js";
import { People, stateOf } from "./people.js";
import { BOUGHT, Timeline } from "./timeline.js";
import { Why } from "./why.js";

export class Pane {
  constructor({ select, pickBar, toggleWhy, everyBars, bringForward }) {
    this.title = el("b", { class: "pnc-title" });
    this.round = el("b", { class: "pnc-round" });
    this.roundText = el("span");
    this.roundsSoFar = el("span", { class: "pnc-unseen" });
    this.round.append(this.roundText, this.roundsSoFar);
    this.about = el("span", { class: "pnc-about pnc-note" });
    this.caveat = el("span", { class: "pnc-caveat pnc-note" });
    this.figures = { price: el("b"), buyers: el("b"), revenue: el("b") };
    const figure = (name, label) =>
      el(
        "span",
        { class: `pnc-figure pnc-${name}` },
        el("span", {}, label),
        " ",
        this.figures[name],
      );
    this.showButton = button("Show", bringForward);
    this.showButton.classList.add("pnc-show-pane");
    this.head = el(
      "div",
      { class: "pnc-head" },
      el("span", { class: "pnc-where" }, this.title, this.round, this.caveat, this.showButton),
      this.about,
      el(
        "span",
        { class: "pnc-figures" },
        figure("price", "Price"),
        figure("buyers", "Buyers"),
        figure("revenue", "Revenue so far"),
      ),
    );
    this.narration = new Narration();
    this.view = new NetworkView((point) => select(nodeAt(this.view.frame, point)));
    this.bars = new Bars(pickBar, everyBars);
    this.explanation = new Explanation(() => select(null));
    this.why = new Why(toggleWhy);
    this.people = new People();
    const key = (shape, text) => el("span", {}, icon(shape), text);
    [this.circleKey, this.linkKey] = [el("span"), el("span")];
    this.partial = el("span", { class: "pnc-partial" });
    this.coinKey = el("span", { class: "pnc-coin-key" });
    this.legend = el(
      "p",
      { class: "pnc-legend pnc-note" },
      el(
        "span",
        { class: "pnc-first-keys" },
        key("circle", this.circleKey),
        key("minus", this.linkKey),
      ),
      key("circle", "waiting"),
      key("burst", "buying now"),
      key("down", "value fell"),
      el("span", { class: "pnc-paid-key" }, icon("square"), "has bought (price paid)"),
      this.coinKey,
      this.partial,
    );
    this.side = el(
      "div",
      { class: "pnc-side" },
      this.bars.root,
      this.explanation.root,
      this.why.root,
    );
    this.root = el(
      "div",
      { class: "pnc-pane" },
      this.head,
      this.narration.root,
      this.why.button,
      this.view.root,
      this.legend,
      this.side,
      this.people.root,
    );
    const observer = new ResizeObserver(() => this.measureWords());
    [this.head, this.narration.root].forEach((each) => observer.observe(each));
  }

  /** On a phone the graph gets the height that the words above it leave, another pane's too. */
  measureWords() {
    requestAnimationFrame(() => {
      if (!this.root.parentElement) return;
      const [graph, panes] = [this.view.root, this.root.parentElement].map(
        (each) => each.getBoundingClientRect().top,
      );
      this.root.style.setProperty("--words", `${Math.round(graph - panes)}px`);
    });
  }

  load(graph, run, boxes, purse) {
    if (graph !== this.timeline?.graph || run !== this.timeline.run)
      this.timeline = new Timeline(graph, run);
    const coins = purse?.coins;
    const needsRoom = Boolean(coins) !== Boolean(this.view.coins);
    Object.assign(this.view, { longest: this.timeline.longest, boxes, coins, stale: true });
    if (graph.id !== this.view.graph?.id || needsRoom) this.view.setGraph(graph);
    const keys = (purse?.key ?? []).map(([look, words]) =>
      el("span", {}, el("i", { class: `pnc-coin pnc-coin-${look}` }), words),
    );
    this.coinKey.replaceChildren(...keys);
    this.root.style.setProperty("--colour", run.colour);
    this.showButton.ariaLabel = `Show ${run.title}`;
    setText(this.circleKey, `${graph.story.aBuyer}, and what they would pay`);
    setText(this.linkKey, graph.story.friends);
    setText(this.partial, graph.partial);
    setText(this.caveat, run.caveat ?? "");
    this.measureWords();
  }

  /** Move to a step. `says` replaces the narration, and `open` is a game in progress. */
  tell({ step, preview, selected, says, about, opening, cap, open, why, isNamed, ...cue }) {
    const { timeline } = this;
    const { run } = timeline;
    const { story } = timeline.graph;
    const moment = (this.moment = timeline.at(step, preview, Boolean(cue.supposing)));
    timeline.showFallen(moment, cue.fallen ?? []);
    const { round, beat } = moment;
    Object.assign(this, { selected, step, cap, ringed: cue.ringed });
    setText(this.title, cue.supposing ?? run.title);
    this.head.classList.toggle("pnc-supposing", Boolean(cue.supposing));
    this.showRound(round, open);
    setText(this.about, about ?? "");
    const isFree = round?.price === "0" && !round.paid;
    this.figure("price", round?.price, story);
    this.figure("buyers", beat >= BOUGHT ? round.sold : undefined);
    setText(this.figures.buyers.previousElementSibling, isFree ? "Get it free" : "Buyers");
    this.figure("revenue", run.rounds[moment.sold - 1]?.total ?? "0", story);
    let sentences = round ? toldBy(round, beat) : [opening ?? run.opening];
    if (round && step >= timeline.last)
      sentences = [...sentences.slice(0, -1), `${sentences.at(-1)} ${run.closing}`.trim()];
    if (says ?? preview) sentences = [says ?? preview.says];
    this.narration.show(sentences, isNamed ? run.title : "");
    this.explanation.show(timeline, moment, selected);
    this.why.show(why, run, moment.number, story);
    const values = timeline.values(moment.settled).texts;
    this.people.show(run.title, timeline.graph, (node) => [
      values[node],
      stateOf(story, moment, node, timeline.boughtIn[node] <= moment.sold && timeline.paidBy(node)),
    ]);
  }

  showRound(round, open) {
    const { count } = this.timeline.run;
    const start =
      count && !open ? `Start: ${count} ${count === 1 ? "round" : "rounds"} to go` : "Start";
    // Nobody knows how many rounds a game will have, but programs rely on "Round K of T".
    const [seen, unseen] = open ? ["", ` of ${count} so far`] : [` of ${count}`, ""];
    setText(this.roundText, round ? `Round ${round.number}${seen}` : start);
    setText(this.roundsSoFar, round ? unseen : "");
  }

  /** With a story, the amount is money. */
  figure(name, amount, story) {
    const written = amount && (story ? money(story, amount, 14) : brief(amount, 14));
    setText(this.figures[name], written ?? "–");
    this.figures[name].title = amount ?? "";
  }

  /** `progress` runs from 0 to 1 while a beat is animated. */
  paint(progress, swell) {
    const { timeline, moment, selected, step, cap, ringed } = this;
    const { colour } = timeline.run;
    this.view.show(
      { ...moment, colour, selected, progress, swell, step, ringed },
      `The network. ${(this.head.matches(".pnc-supposing") ? this.title : this.round).textContent}.`,
    );
    this.bars.show({ timeline, moment, colour, selected, progress, cap });
  }
}
