// @ts-check
// The presenter: a deck's scenes, one after another. Once it holds them all, the
// clicker needs no server. The app and the offline files share it.

import { button, el, setText } from "../common/dom.js";
import { Stage } from "../stage/stage.js";
import { Challenge } from "./challenge.js";
import { Contents } from "./contents.js";
import { Outcome } from "./outcome.js";
import { Slide } from "./slide.js";
import { Still } from "./still.js";

/** @import { DeckView, SceneView } from "../types/deck.js" */
/** @import { Place } from "./places.js" */
/** @typedef {SceneView & Required<Pick<SceneView, "graph" | "runs" | "script">>} SaleView */

export class Presenter {
  /** @type {DeckView} */
  deck = { title: "", entries: [], scenes: [], games: [] };
  number = 0;
  /** @type {number | null} where the scene was left while the viewer tries prices of their own */
  pausedAt = null;
  /** @type {Map<string, string[]>} the prices posted in each scene, for coming back to it */
  sales = new Map();
  /** @type {Place | null} asked for, in a scene that has yet to arrive */
  awaited = null;
  showings = 0;
  slide = new Slide();
  outcome = new Outcome();
  challenge = new Challenge();
  contents = new Contents((scene) => scene in this.deck.entries && this.open({ scene, at: 0 }));
  sell = button("", ({ detail }) => detail < 2 && this.toggleSelling());
  unsold = el("span", { class: "pnc-note" }, "Too large to sell here");

  /**
   * @param {() => void} onmove  called when `place` may have changed
   * @param {(action: any) => void} [send]  takes the action of a scene's `onward` button
   */
  constructor(onmove, send = () => {}) {
    this.onmove = onmove;
    this.stage = new Stage({
      send,
      onstep: () => this.stepped(),
      onprices: (/** @type {string[]} */ prices) => this.sold(prices),
      intercept: (/** @type {"next" | "back"} */ way) => this.clicked(way),
    });
    this.still = new Still(
      () => this.moved(),
      (forward) => this.leave(forward),
    );
    this.contents.root.append(this.sell, this.unsold);
    this.slide.root.append(this.challenge.root);
    // It holds the stage or the still, and never both, as each takes the keys while in the page.
    this.platform = el("div", {}, this.stage.root);
    const floor = el("div", { class: "pnc-floor" }, this.outcome.root, this.platform);
    const { contents, slide } = this;
    this.root = el("div", { class: "pnc-presenter" }, contents.root, slide.root, floor);
  }

  /** @returns {Place} */
  get place() {
    if (this.still.root.parentNode) return { scene: this.number, at: this.still.position };
    const at = this.scene?.selling ? 0 : (this.pausedAt ?? this.stage.position);
    return { scene: this.number, at };
  }

  /** The scene in view, for what is done only while that is on the stage. */
  get scene() {
    return /** @type {SaleView} */ (this.deck.scenes[this.number]);
  }

  get game() {
    return this.deck.games.find(({ id }) => id === this.scene.market);
  }

  /** It is the viewer's game, and the optimum is not out yet. */
  get isWithholding() {
    return Boolean(this.scene.selling && !this.scene.goal && !this.stage.seller.revealed);
  }

  get saleKey() {
    return `${this.number} ${this.scene.market}`;
  }

  /** @param {DeckView} deck @param {Place} place */
  present(deck, { scene, at }) {
    this.deck = deck;
    this.contents.load(deck);
    const isEmpty = !deck.entries.length;
    this.root.classList.toggle("pnc-empty", isEmpty);
    if (!isEmpty) {
      scene = Math.min(scene, deck.entries.length - 1);
      if (!deck.scenes[scene]) this.open({ scene: deck.scenes.findIndex(Boolean), at: 0 });
      return this.open({ scene, at });
    }
    this.platform.replaceChildren();
    this.slide.show({ title: "There are no scenes yet", caption: "" }, "");
  }

  /** @param {string} notice */
  say(notice) {
    if (this.scene) setText(this.slide.notice, notice);
  }

  /** @param {Place} place */
  open({ scene: number, at }) {
    this.awaited = this.deck.scenes[number] ? null : { scene: number, at };
    if (this.awaited)
      return this.say(`Scene ${number + 1} has not loaded yet. It opens when it has.`);
    this.number = number;
    this.pausedAt = null;
    const scene = this.deck.scenes[number];
    const isText = !scene.graph && !scene.frames;
    const words = { ...scene, title: scene.title || `Scene ${number + 1}` };
    this.root.classList.toggle("pnc-words-alone", isText);
    this.root.classList.toggle("pnc-uncaptioned", !scene.caption && !scene.notice && !scene.goal);
    const { source } = this.deck.entries[number];
    this.slide.show(isText ? { title: "", caption: "" } : words, source, this.cuedRun(number));
    this.contents.show(number);
    const { onward, controls } = this.stage;
    if (document.activeElement === onward) controls.next.focus({ preventScroll: true }); // it goes
    this.putOnPlatform(scene.graph ? this.stage : this.still);
    if (scene.graph) this.setStage(at || scene.step || 0);
    else this.setStill(scene, at);
    // On a phone the new text would be out of sight.
    for (let /** @type {Element | null} */ part = this.root; part; part = part.parentElement)
      part.scrollTop = 0;
    this.onmove();
  }

  /** The unbroken run of one section's cued scenes that this scene is in. @param {number} number */
  cuedRun(number) {
    const { scenes, entries } = this.deck;
    const belongs = (/** @type {number} */ other) =>
      scenes[other]?.script?.cues && entries[other].section === entries[number].section;
    if (!belongs(number)) return [];
    let [first, last] = [number, number];
    while (belongs(first - 1)) first--;
    while (belongs(last + 1)) last++;
    return scenes.slice(first, last + 1);
  }

  /** The focus stays on the control of the same name. @param {Stage | Still} shown */
  putOnPlatform(shown) {
    if (shown.root.parentNode) return;
    const { root, controls } = shown === this.stage ? this.still : this.stage;
    const focused = document.activeElement;
    const hadFocus = root.contains(focused);
    this.stage.autoplay.pause();
    this.platform.replaceChildren(shown.root);
    const names = /** @type {const} */ (["back", "fullScreen"]);
    const name = names.find((each) => controls[each] === focused) ?? "next";
    if (hadFocus) shown.controls[name].focus({ preventScroll: true });
  }

  /** @param {SceneView} scene @param {number} at */
  setStill(scene, at) {
    this.outcome.hide();
    this.challenge.show(undefined, undefined);
    this.root.classList.remove("pnc-cued", "pnc-trying", "pnc-boxed");
    this.unsold.hidden = true;
    this.sell.hidden = false; // still.css keeps only its room, so that the contents do not move
    setText(this.sell, "Be the seller");
    this.still.show(scene, { scene: this.number, at }, this.deck.entries.length);
  }

  /** To the start of the following scene, or the end of the one before. @param {boolean} forward */
  leave(forward) {
    const scene = this.number + (forward ? 1 : -1);
    if (scene in this.deck.entries) this.open({ scene, at: forward ? 0 : Infinity });
  }

  /** @param {number} at */
  setStage(at) {
    const { scene, game, number } = this;
    const { graph, runs, script, goal, selling } = scene;
    const trying = this.pausedAt !== null;
    const withheld = selling && !goal;
    const canLeave = { back: number > 0 || trying, next: true };
    const prices = this.sales.get(this.saleKey) ?? scene.prices ?? [];
    const played =
      selling || trying
        ? { ...script, cues: null, game, seller: { prices }, withheld }
        : { ...script, step: at };
    this.outcome.hide();
    this.root.classList.toggle("pnc-cued", Boolean(script.cues) && !selling && !trying);
    this.root.classList.toggle("pnc-trying", trying);
    this.root.classList.toggle("pnc-boxed", /** @type {object[]} */ (script.boxes).length > 0);
    this.root.dataset.bars = scene.bars;
    this.stage.update({
      ...played,
      ...(trying ? { runs: [], board: null } : { runs }),
      viewVersion: ++this.showings,
      graph,
      canLeave,
      hideWhy: Boolean(goal),
      isChallenge: Boolean(goal),
      target: goal?.rival === "greedy" ? goal.mark : undefined,
    });
    this.showWayOn();
    this.markOpening();
    this.challenge.show(goal, this.stage.seller.sale);
    this.sell.hidden = selling || !game;
    this.unsold.hidden = Boolean(game || scene.notice);
    setText(this.sell, trying ? "Back to the scene" : "Be the seller");
  }

  /** Next is off only where a click at the scene's end would do nothing. */
  showWayOn() {
    const { scene, stage } = this;
    const hasMore = this.isWithholding
      ? stage.seller.sale?.over
      : scene.outcome && !this.outcome.isShown;
    const next =
      this.number < this.deck.entries.length - 1 || this.pausedAt !== null || Boolean(hasMore);
    if (next === stage.data.canLeave.next) return;
    stage.data.canLeave.next = next;
    stage.render();
  }

  toggleSelling() {
    const { pausedAt } = this;
    this.pausedAt = pausedAt === null ? this.stage.position : null;
    this.setStage(pausedAt ?? 0);
  }

  stepped() {
    this.outcome.hide();
    this.showWayOn();
    this.markOpening();
    this.moved();
  }

  /** A step within this scene ends the wait for another. */
  moved() {
    if (this.awaited) {
      this.say(this.scene.notice ?? "");
      this.contents.show(this.number);
    }
    this.awaited = null;
    this.onmove();
  }

  /** A phone shows the caption at a scene's first cue, and then gives its room to the picture. */
  markOpening() {
    this.root.classList.toggle("pnc-opening", this.stage.position === 0);
  }

  /** @param {string[]} prices */
  sold(prices) {
    this.sales.set(this.saleKey, prices);
    this.showWayOn();
    this.challenge.show(this.scene.goal, this.stage.seller.sale);
  }

  /** Whether the click was for more than the stage's next step. @param {"next" | "back"} way */
  clicked(way) {
    const forward = way === "next";
    const atEdge = this.stage.position === (forward ? this.stage.end : 0);
    // A rival runs ahead of the room only once the optimum is out.
    const caughtUp = this.scene.selling && this.stage.position >= this.stage.gamePosition();
    // A game that is unfinished is left as it is, with its answers unseen.
    const passes = forward && caughtUp && this.isWithholding && !this.stage.seller.sale?.over;
    if (!passes && (atEdge || caughtUp || !forward) && this.reveal(forward)) return true;
    if (!atEdge && !passes) return false;
    if (this.pausedAt !== null) this.toggleSelling();
    else this.leave(forward);
    return true;
  }

  /** Shows or hides the optimum. False if there was nothing to do. @param {boolean} shown */
  reveal(shown) {
    const { outcome, selling, goal } = this.scene;
    const { seller } = this.stage;
    if (selling && !goal && seller.revealed !== shown) seller.toggleReview();
    else if (!outcome || this.pausedAt !== null || this.outcome.isShown === shown) return false;
    else if (shown) this.outcome.show(outcome);
    else this.outcome.hide();
    this.showWayOn();
    this.stage.render();
    return true;
  }
}
