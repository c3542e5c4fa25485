// The stage: one or two runs, stepped through together. The app and the offline player share it.
//
// update() takes { viewVersion, graph, runs, step } and, optionally:
// - boxes, coins, board, cues and asides: a scene's script; about and opening: words for the start
// - proofTitle, canLeave, hideWhy, askedWhy; onward: the label and action of a button for the end
// - game and seller: the visitor posts the prices, and `runs` holds at most a rival. seller.js
//   explains withheld, final, isChallenge and target.
// The step and the seller's prices are taken only when `viewVersion` changes; after that they are
// ours, and `onstep` and `onprices` report them. A game with no step opens where its seller is.
// `intercept` is offered each click first, and returns true if it has used it.

import { button, el, setText } from "../common/dom.js";
import { OWNER } from "../common/paint-nodes.js";
import { savePicture } from "../common/picture.js";
import { Autoplay } from "./autoplay.js";
import { Board, bringIntoView } from "./board.js";
import { Controls } from "./controls.js";
import { listenForKeys } from "./keys.js";
import { Ledger } from "./ledger.js";
import { longestNarration } from "./narration.js";
import { Panes } from "./panes.js";
import { Seller } from "./seller.js";
import { BEATS, BOUGHT } from "./timeline.js";

export class Stage {
  position = 0;
  end = 0;
  /** @type {any} */
  data = undefined;

  /** @param {Record<string, (news: any) => unknown>} listeners */
  constructor({
    send = () => {},
    onstep = () => {},
    onprices = () => {},
    intercept = () => false,
    makeSeller = (onchange) => new Seller(onchange),
  } = {}) {
    Object.assign(this, { send, onstep, onprices, intercept, selected: null });
    this.floor = new Panes({
      select: (node) => this.select(node),
      pickBar: (node) => this.pickBar(node),
      toggleWhy: () => this.toggleWhy(),
    });
    this.panes = this.floor.all;
    this.autoplay = new Autoplay(this);
    this.controls = new Controls(this);
    this.ledger = new Ledger((step) => this.goTo(this.positionOf(step)));
    this.board = new Board();
    this.seller = /** @type {Seller} */ (makeSeller((change) => this.sold(change)));
    this.asksWhy = false;
    this.onward = button("", ({ detail }) => detail < 2 && this.send(this.data.onward.action));
    this.onward.classList.add("pnc-primary", "pnc-onward");
    const { steps, switches } = this.controls;
    this.root = el(
      "section",
      { class: "pnc pnc-stage", "aria-label": "Stage" },
      this.floor.root,
      steps,
      switches,
    );
    listenForKeys(this.root, this);
    addEventListener("keydown", ({ key }) => {
      if (key === "Escape" && this.selected !== null && this.root.isConnected) this.select(null);
    });
  }

  get isByRounds() {
    return this.controls.menu.wholeRounds.checked && !this.data.cues;
  }

  /** @returns {import("./menu.js").MenuLine[]} */
  menuLines() {
    const act = () => this.savePicture();
    return [{ title: "Save picture", about: "The stage as it is on screen, as a PNG file.", act }];
  }

  update(data) {
    const before = this.data;
    const wasLed = document.activeElement === this.onward;
    const newGraph = data.graph.id !== before?.graph.id;
    this.data = data;
    if (newGraph) this.selected = null;
    const isNewView = data.viewVersion !== before?.viewVersion;
    const played = this.runs?.[0].count;
    this.seller.withholds = Boolean(data.withheld);
    this.seller.target = data.target;
    this.seller.isFinal = Boolean(data.final);
    this.seller.isChallenge = Boolean(data.isChallenge);
    this.seller.load(data.game, data.seller, isNewView);
    this.arrange();
    // The server has told us what a price did that was posted in the dark.
    const answered = Boolean(data.game) && !isNewView && this.runs[0].count > played;
    if (isNewView) {
      this.autoplay.pause();
      this.position = Math.min(data.step ?? this.gamePosition(), this.end);
    } else if (answered) this.position = this.gamePosition();
    else this.position = Math.min(this.position, this.end);
    this.measure();
    this.render(answered);
    if (wasLed && data.game && !before.game) this.seller.choices.firstChild?.focus();
  }

  /** The seller has tried, posted or taken back a price, or turned to or from the review. */
  sold(change) {
    this.autoplay.pause();
    this.arrange();
    this.position = this.gamePosition();
    if (change !== "try") this.selected = null;
    this.render(change === "post");
    this.onsale(change);
  }

  onsale(change) {
    if (change === "post" || change === "take back") this.onprices([...this.seller.prices]);
  }

  /** A rival keeps pace with the seller, and finishes when the seller has. */
  gamePosition() {
    return this.seller.sale.over ? this.end : this.panes[0].timeline.last;
  }

  arrange() {
    const { game, board, cues, opening } = this.data;
    const runs = (this.runs = game ? [this.seller.run, ...this.data.runs] : this.cuedRuns());
    this.floor.load(this.data, runs, longestNarration(runs, cues, opening));
    const [{ root, side }] = this.panes;
    if (!this.ledger.root.parentNode) side.append(this.board.root, this.ledger.root);
    // Beside a rival the game has a column of its own.
    const home = game && runs.length > 1 ? this.floor.root : side;
    if (this.seller.root.parentNode !== home)
      home.insertBefore(this.seller.root, home === side ? side.firstChild : root.nextSibling);
    this.root.classList.toggle("pnc-versus", runs.length > 1);
    this.root.classList.toggle("pnc-selling", Boolean(game));
    this.root.classList.toggle("pnc-begun", Boolean(game) && this.seller.prices.length > 0);
    this.root.classList.toggle("pnc-reviewing", Boolean(game) && this.seller.isReviewing);
    this.root.classList.toggle("pnc-proving", Boolean(this.data.proofTitle));
    this.isAboutCoins = Boolean(!game && board && this.data.coins?.[0]);
    this.root.classList.toggle("pnc-coined", this.isAboutCoins);
    this.isCapped = Boolean(cues?.some((cue) => cue.cap));
    this.root.classList.toggle("pnc-capped", this.isCapped);
    this.board.root.hidden = !board;
    this.end = cues ? cues.length - 1 : Math.max(...this.panes.map((pane) => pane.timeline.last));
  }

  /** A cue may play prices of its own, in place of the first run. */
  cuedRuns() {
    const { cues, asides, runs } = this.data;
    const aside = asides?.[cues?.[this.position]?.aside];
    return aside ? [aside, ...runs.slice(1)] : runs;
  }

  /** Catch up with a new size or theme. */
  measure() {
    this.floor.measure();
  }

  render(animated = false) {
    const { cues, game, board, opening, canLeave = {} } = this.data;
    if (!game && this.cuedRuns()[0] !== this.runs[0]) this.arrange();
    const seller = game && this.seller;
    const { position, end, selected } = this;
    const cue = cues?.[position];
    const step = cue?.step ?? position;
    this.panes.forEach((pane, place) => {
      const open = Boolean(seller) && place === 0;
      const preview = open && step >= pane.timeline.last ? seller.preview : null;
      const { last } = pane.timeline;
      // Past its last step, a finished sale shows what everybody paid.
      const shown = open && step >= last ? last + Number(seller.isReviewing && last > 0) : step;
      pane.tell({
        step: shown,
        preview,
        selected,
        says: cue?.says,
        ringed: cue?.ringed,
        supposing: cue?.supposing,
        fallen: cue?.fallen,
        about: this.data.about,
        opening,
        isNamed: this.panes.length > 1,
        cap: this.isCapped ? cue.cap : undefined,
        open,
        why: this.whyOf(pane.timeline.run, open),
      });
    });
    if (this.panes.some((pane) => pane.why.isWaiting)) this.askWhy();
    const [{ timeline, moment }] = this.panes;
    const explaining = selected !== null || !this.panes[0].why.root.hidden;
    this.ledger.root.hidden =
      Boolean(board || seller?.isReviewing) ||
      explaining ||
      this.panes.length > 1 ||
      !timeline.last;
    this.root.classList.toggle("pnc-unstarted", !cues && !game && position === 0);
    this.showOnward();
    if (board) this.board.show(board, cue);
    this.panes[0].view.closeIn(cue?.close_up);
    if (!this.ledger.root.hidden) this.ledger.show(timeline, moment);
    this.controls.show({
      position,
      end,
      stride: this.isByRounds ? BEATS : 1,
      canLeave,
    });
    this.floor.paint(animated, step % BEATS === BOUGHT || this.isByRounds);
  }

  /** Once there is nothing more to see here, the page's button leads on. */
  showOnward() {
    const { game, onward } = this.data;
    const isDue = game ? this.seller.isJudged : this.end > 0 && this.position === this.end;
    if (!(onward && isDue)) return this.onward.remove();
    setText(this.onward, onward.label);
    const after = game ? this.seller.offer : this.controls.next;
    if (after.nextSibling !== this.onward) after.after(this.onward);
  }

  /** What a pane shows of Why?. It would give a game away, so there it waits for the review. */
  whyOf(run, isGame) {
    const { game, hideWhy, askedWhy } = this.data;
    const canAsk = askedWhy !== undefined && !isGame;
    const hasRoom = !hideWhy && !this.isAboutCoins && !this.data.cues?.some((cue) => cue.supposing);
    const offered = hasRoom && run.count > 0 && (Boolean(run.why) || canAsk);
    if (!offered || (game && !this.seller.isJudged)) return null;
    return { open: this.asksWhy && this.selected === null, asked: Boolean(askedWhy) };
  }

  toggleWhy() {
    this.asksWhy = !this.asksWhy || this.selected !== null;
    this.select(null);
    this.panes[0].why.root.scrollIntoView({ block: "nearest" });
  }

  askWhy() {
    if (this.askedAbout !== this.data.viewVersion) this.send({ do: "why" });
    this.askedAbout = this.data.viewVersion;
  }

  positionOf(step) {
    return this.data.cues?.findLastIndex((cue) => cue.step <= step) ?? step;
  }

  /** The next position in that direction at which stepping rests. */
  neighbour(direction) {
    const passed = (position) => this.isByRounds && position % BEATS;
    let position = this.position + direction;
    while (position > 0 && position < this.end && passed(position)) position += direction;
    return position;
  }

  moveTo(position, animated) {
    position = Math.max(0, Math.min(this.end, position));
    if (position === this.position) return;
    this.position = position;
    const { activeElement, body } = document;
    this.render(animated);
    // The focus goes to the button that leads on, so that it is announced, and back again.
    const { next } = this.controls;
    if (activeElement === this.onward && !this.onward.isConnected)
      next.focus({ preventScroll: true });
    else if ([body, next].includes(activeElement)) this.onward.focus({ preventScroll: true });
    this.onstep(position);
    if (this.data.cues ?? this.data.boxes) bringIntoView(this.root);
  }

  advance() {
    this.moveTo(this.neighbour(1), true);
  }

  goTo(position, animated = false) {
    this.autoplay.pause();
    this.moveTo(position, animated);
  }

  next() {
    if (!this.intercept("next")) this.goTo(this.neighbour(1), true);
  }

  back() {
    if (!this.intercept("back")) this.goTo(this.neighbour(-1));
  }

  first() {
    this.goTo(0);
  }

  last() {
    this.goTo(this.end);
  }

  select(node) {
    this.selected = node;
    this.render();
  }

  /** Select someone, and move the keyboard and the screen to what is said of them. */
  explain(node) {
    this.select(node);
    this.floor.front.explanation.text.focus();
  }

  pickBar(node) {
    const { timeline } = this.panes[0];
    const now = timeline.at(Infinity);
    const selling = this.data.game && !this.seller.isReviewing;
    if (selling && now.states[node] !== OWNER) this.seller.try(now.texts[node]);
    else this.select(node);
  }

  savePicture() {
    savePicture(
      this.panes.flatMap((pane) => [pane.view, pane.bars]),
      [
        ...this.panes.flatMap((pane) => [pane.head, pane.narration.root, pane.legend]),
        ...this.panes.flatMap((pane) => [pane.explanation.root, pane.why.root]),
        this.seller.review,
        this.ledger.root,
        this.board.root,
      ],
      [
        this.data.title ?? document.title,
        ...(this.data.proofTitle ? [this.data.proofTitle] : this.runs.map((run) => run.title)),
        `step ${this.position}`,
      ],
    );
  }
}
