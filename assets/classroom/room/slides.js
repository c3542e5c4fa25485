// @ts-check
// The reveal: tallies and replays, one after another. The clicker needs no server.

import { button, el, setText } from "../../common/dom.js";
import { listenForKeys } from "../../stage/keys.js";
import { Stage } from "../../stage/stage.js";

/** @import { Finding, TallyRow } from "../../types/classroom.js" */
/** @import { GraphView } from "../../types/views.js" */

export class Slides {
  /** @type {Finding[]} */
  slides = [];
  /** @type {GraphView | undefined} */
  graph = undefined;
  place = 0;
  showings = 0;
  title = el("h1");
  says = el("p");
  rows = el("ol", { class: "pnc-tally" });
  key = el("ul", { class: "pnc-tally-key" });
  back = button("Back", () => this.turn(-1), "back");
  next = button("Next", () => this.turn(1));
  tally = el(
    "div",
    { class: "pnc-tallied" },
    this.rows,
    el("div", {}, this.back, this.next, this.key),
  );
  stage = new Stage({ intercept: (/** @type {"next" | "back"} */ way) => this.leavesStage(way) });
  floor = el("div");
  root = el("div", { class: "pnc-reveal" }, el("header", {}, this.title, this.says), this.floor);

  filling = this.floor;

  /** @param {import("../../app/app.js").App} app  whose address holds the place */
  constructor(app) {
    this.app = app;
    this.next.classList.add("pnc-primary");
    listenForKeys(this.tally, {
      next: () => this.turn(1),
      back: () => this.turn(-1),
      first: () => this.open(0),
      last: () => this.open(this.slides.length - 1),
    });
  }

  /** @param {{ slides: Finding[], graph: GraphView }} data */
  update({ slides, graph }) {
    const place = Math.max(0, parseInt(this.app.page.params.at) || 0);
    if (slides === this.slides && place === this.place) return this.stage.measure(); // for the theme
    Object.assign(this, { slides, graph });
    this.open(Math.min(place, slides.length - 1));
  }

  /** @param {1 | -1} way */
  turn(way) {
    if (this.place + way in this.slides) this.open(this.place + way, way < 0 ? Infinity : 0);
  }

  /** @param {"next" | "back"} way @returns {boolean} */
  leavesStage(way) {
    const atEdge = this.stage.position === (way === "next" ? this.stage.end : 0);
    if (atEdge) this.turn(way === "next" ? 1 : -1);
    return atEdge;
  }

  /** @param {number} place */
  open(place, step = 0) {
    const slide = this.slides[(this.place = place)];
    const canLeave = { back: place > 0, next: place < this.slides.length - 1 };
    setText(this.title, slide.title);
    setText(this.says, slide.says);
    // Only the one that is in the page takes the clicker's keys.
    const shown = slide.run ? this.stage.root : this.tally;
    if (!this.floor.contains(shown)) this.floor.replaceChildren(shown);
    if (slide.run) {
      const { graph } = this;
      this.stage.update({ viewVersion: ++this.showings, graph, runs: [slide.run], step, canLeave });
    } else {
      this.rows.replaceChildren(...(slide.rows ?? []).map(row));
      this.rows.classList.toggle("pnc-tally-pairs", !!slide.isPaired);
      this.key.replaceChildren(...(slide.key ?? []).map(keyEntry));
    }
    this.back.ariaDisabled = `${!canLeave.back}`;
    this.next.ariaDisabled = `${!canLeave.next}`;
    this.app.setParams({ at: place ? `${place}` : "" });
  }
}

/** @param {TallyRow} row */
function row({ label, length, figure, marks, tone = "student", start = 0, striped = 0 }) {
  const badges = marks.map(([title, colour]) =>
    el("mark", { style: `background: ${colour}` }, title),
  );
  const style = `--start: ${100 * start}%; --length: ${100 * length}%; --striped: ${100 * striped}%`;
  return el(
    "li",
    {},
    el("span", {}, label, ...badges),
    el("i", { "data-tone": tone, style }),
    el("b", {}, figure),
  );
}

/** @param {[string, string]} entry  a tone, and what it means */
function keyEntry([tone, words]) {
  return el("li", {}, el("i", { "data-tone": tone }), words);
}
