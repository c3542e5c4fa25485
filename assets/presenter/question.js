// @ts-check
// The student's page, by link and offline: the lecturer's question above the seller's game.

import { button, el } from "../common/dom.js";
import { readPrice } from "../stage/read-price.js";
import { Stage } from "../stage/stage.js";
import { Slide } from "./slide.js";
import { Student } from "./student.js";

/** @import { QuestionView } from "../types/deck.js" */

const FOR_PRACTICE = "For practice: this page holds the answer.";

export class QuestionPage {
  /** @param {QuestionView} view @param {HTMLElement} parent */
  constructor(view, parent) {
    const { id, graph, game, opening, rules, solution } = view;
    const name = `pnc-question:${id}`;
    const student = new Student(solution);
    const slide = new Slide();
    this.stage = new Stage({
      makeSeller: (changed) => {
        student.onchange = (change) => {
          changed(change);
          keep(name, student);
          if (student.isWatching) this.replay();
        };
        return student;
      },
    });
    const { root } = this.stage;
    parent.append(el("div", { class: "pnc-question" }, slide.root, wayDown(student.root), root));
    slide.root.append(folded(rules));
    slide.title.ariaLevel = "1";
    // In a group, the arrow keys scroll the question and do not step the sale.
    Object.assign(slide.caption, { role: "group", ariaLabel: "The question" });
    slide.show(view, FOR_PRACTICE);
    const { hasStopped, ...seller } = kept(name);
    student.hasStopped = hasStopped;
    this.stage.update({ viewVersion: id, graph, runs: [], game, seller, opening, withheld: true });
  }

  replay() {
    this.stage.first();
    this.stage.autoplay.start();
    this.stage.root.scrollIntoView();
  }
}

/** @param {string[]} rules */
function folded(rules) {
  const list = el("ol", {}, ...rules.map((rule) => el("li", {}, rule)));
  return el("details", { class: "pnc-sale-rules" }, el("summary", {}, "The rules"), list);
}

/** A button that shows only while a long question hides the prices. @param {HTMLElement} seller */
function wayDown(seller) {
  const down = button("Go to the prices", () => seller.scrollIntoView(false), "down");
  const holder = el("div", { class: "pnc pnc-way-down" }, down);
  down.hidden = true;
  /** @param {IntersectionObserverEntry[]} seen */
  const show = (seen) => seen.forEach(({ isIntersecting }) => (down.hidden = isIntersecting));
  new IntersectionObserver(show, { rootMargin: "0px 0px -40px" }).observe(seller); // a whole row
  return holder;
}

/** In the tab alone, so that two tabs never mix. @param {string} name @param {Student} student */
function keep(name, { prices, hasStopped, revealed }) {
  try {
    sessionStorage.setItem(name, JSON.stringify({ prices, hasStopped, revealed }));
  } catch {
    // Storage is blocked or full, so a reload starts afresh.
  }
}

/** @param {string} name @returns {{ prices: string[], hasStopped: boolean, revealed: boolean }} */
function kept(name) {
  try {
    const { prices, hasStopped, revealed } = JSON.parse(sessionStorage.getItem(name) ?? "");
    const isSound = prices.every((/** @type {string} */ each) => readPrice(each).price === each);
    if (isSound && prices.length) return { prices, hasStopped, revealed };
  } catch {
    // Nothing was kept.
  }
  return { prices: [], hasStopped: false, revealed: false };
}
