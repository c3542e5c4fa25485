// @ts-check
// The lecturer's screen: the lobby while a game is open, and then the reveal.

import { showPosition } from "../app/address.js";
import { openMenu } from "../app/menu.js";
import { isIdle } from "../app/page.js";
import { appAddress } from "../app/share-dialog.js";
import { button, el, setText } from "../common/dom.js";
import { EntriesDialog } from "./entries-dialog.js";
import { Lobby } from "./lobby.js";
import { Slides } from "./slides.js";

/** @import { Outbox } from "../app/outbox.js" */
/** @import { ProjectorView } from "../types/contest.js" */
/** @import { BrowserMessage } from "../types/wire.js" */

const POLL_MILLISECONDS = 1000;
const TIMER_MINUTES = [1, 2, 3, 5, 10];

export class Projector {
  /** @type {ProjectorView | null} */
  data = null;
  locatedFor = "";
  lobby = new Lobby();
  slides = new Slides((place) => showPosition(this.root, "at", place));
  filling = this.slides.floor;
  entries = new EntriesDialog((message) => this.outbox.send(message));
  where = el("span", { class: "pnc-note" });
  names = this.#sender("", ({ hidden }) => ({ do: "hide names", hidden: !hidden }));
  whileOpen = [
    this.#menu("Timer", timerChoices),
    this.#sender("Close and reveal", ({ heat }) => ({ do: "close game", heat })),
  ];
  onceClosed = [
    this.#sender("Download CSV", () => ({ do: "download results" })),
    this.#menu("Run again", againChoices),
  ];
  tools = el(
    "div",
    { class: "pnc-row pnc-room-tools" },
    this.#sender("Back to Teach", () => ({ do: "leave projector" })),
    this.where,
    this.names,
    button("Entries", () => this.entries.dialog.open()),
    ...this.whileOpen,
    ...this.onceClosed,
  );
  screen = el("div");
  root = el("div", { class: "pnc pnc-projector" }, this.tools, this.screen);

  /** @param {Outbox} outbox */
  constructor(outbox) {
    this.outbox = outbox;
    this.whileOpen[1].classList.add("pnc-primary");
    // A clicked button must not keep the focus, or Space would press it again and show the names.
    this.tools.addEventListener("mousedown", (event) => event.preventDefault());
    setInterval(() => this.poll(), POLL_MILLISECONDS);
  }

  /** The page holds nothing else, so a tick runs little, and carries the room's record back. */
  poll() {
    if (!this.root.isConnected || !this.data?.open) return;
    this.lobby.countDown();
    if (isIdle() && !this.outbox.isOwed) this.outbox.send({ do: "tick" });
  }

  /** @param {ProjectorView} data */
  update(data) {
    const { data: before, slides } = this;
    this.data = data;
    if (!data.invitation && this.locatedFor !== data.visit) {
      this.locatedFor = data.visit;
      this.outbox.send({ do: "locate room", base: appAddress(location.href, "Teach") });
    }
    setText(this.where, `Room ${data.code}, game ${data.number}`);
    setText(this.names, data.hidden ? "Show names" : "Hide names");
    for (const each of this.whileOpen) each.hidden = !data.open;
    for (const each of this.onceClosed) each.hidden = data.open;
    this.entries.show(data);
    const shown = data.open ? this.lobby.root : slides.root;
    if (!this.screen.contains(shown)) this.screen.replaceChildren(shown);
    if (data.slides && data.graph) {
      const kept = before?.heat === data.heat && !before.open ? slides.place : 0;
      const addressed = /^\d+$/.test(data.slide) ? Number(data.slide) : 0;
      slides.load(data.slides, data.graph, before ? kept : addressed);
    } else {
      this.lobby.show(data);
      showPosition(this.root, "at", 0);
    }
  }

  /** @param {string} label @param {(data: ProjectorView) => BrowserMessage} message */
  #sender(label, message) {
    return button(
      label,
      ({ detail }) => detail < 2 && this.data && this.outbox.send(message(this.data)),
    );
  }

  /** @param {string} title @param {(data: ProjectorView) => ReturnType<typeof choice>[]} choices */
  #menu(title, choices) {
    const send = (/** @type {BrowserMessage} */ message) => this.outbox.send(message);
    return button(title, ({ detail }) => {
      if (detail < 2 && this.data) openMenu({ title, choices: choices(this.data) }, send);
    });
  }
}

/** @param {string} title @param {string} about @param {BrowserMessage} message */
function choice(title, about, message) {
  return { title, about, message, current: false };
}

/** @param {ProjectorView} data */
function timerChoices({ heat }) {
  return [
    ...TIMER_MINUTES.map((minutes) =>
      choice(`Close in ${minutes} min`, "", { do: "set timer", heat, seconds: 60 * minutes }),
    ),
    choice("No timer", "", { do: "set timer", heat, seconds: null }),
  ];
}

/** @param {ProjectorView} data */
function againChoices({ heat }) {
  return [
    choice("On the same network", "Students press Next game.", {
      do: "run again",
      after: heat,
      same: true,
    }),
    choice("On another network", "Choose it on the Teach page.", { do: "leave projector" }),
  ];
}
