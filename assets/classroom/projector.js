// @ts-check
// The lecturer's screen: the lobby while a game is open, and then the reveal.

import { openMenu } from "../app/menu.js";
import { button, el, setText } from "../common/dom.js";
import { EntriesDialog } from "./entries-dialog.js";
import { Lobby } from "./lobby.js";
import { Slides } from "./slides.js";

/** @import { App } from "../app/app.js" */
/** @import { Choice } from "../app/menu.js" */
/** @import { Action } from "../app/tab.js" */
/** @import { ProjectorView } from "../types/classroom.js" */

const TIMER_MINUTES = [1, 2, 3, 5, 10];

export class Projector {
  /** @type {ProjectorView | null} */
  data = null;
  lobby = new Lobby();
  slides = new Slides((place) => this.app.setParams({ at: place ? `${place}` : "" }));
  filling = this.slides.floor;
  entries = new EntriesDialog((action) => this.app.send(action));
  where = el("span", { class: "pnc-note" });
  names = this.#sender("", ({ hidden }) => ({ do: "hide names", hidden: !hidden }));
  whileOpen = [
    this.#menu("Timer", timerChoices),
    this.#sender("Close and reveal", ({ game }) => ({ do: "close game", game })),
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

  /** @param {App} app */
  constructor(app) {
    this.app = app;
    this.whileOpen[1].classList.add("pnc-primary");
    // A clicked button must not keep the focus, or Space would press it again and show the names.
    this.tools.addEventListener("mousedown", (event) => event.preventDefault());
    setInterval(() => this.lobby.countDown(), 250);
  }

  /** @param {ProjectorView} data */
  update(data) {
    const { slides } = this;
    this.data = data;
    setText(this.where, `Room ${data.code}, game ${data.number}`);
    setText(this.names, data.hidden ? "Show names" : "Hide names");
    for (const each of this.whileOpen) each.hidden = !data.open;
    for (const each of this.onceClosed) each.hidden = data.open;
    this.entries.show(data);
    const shown = data.open ? this.lobby.root : slides.root;
    if (!this.screen.contains(shown)) this.screen.replaceChildren(shown);
    if (data.slides && data.graph) {
      const { at = "" } = this.app.page.params;
      slides.load(data.slides, data.graph, /^\d+$/.test(at) ? Number(at) : 0);
    } else {
      this.lobby.show(data);
      if (this.app.page.params.at) this.app.setParams({ at: "" });
    }
  }

  /** @param {string} label @param {(data: ProjectorView) => Action} action */
  #sender(label, action) {
    return button(
      label,
      ({ detail }) => detail < 2 && this.data && this.app.send(action(this.data)),
    );
  }

  /** @param {string} title @param {(data: ProjectorView) => Choice[]} choices */
  #menu(title, choices) {
    const send = (/** @type {Action} */ action) => this.app.send(action);
    return button(title, ({ detail }) => {
      if (detail < 2 && this.data) openMenu({ title, choices: choices(this.data) }, send);
    });
  }
}

/** @param {string} title @param {string} about @param {Action} action */
function choice(title, about, action) {
  return { title, about, action, current: false };
}

/** @param {ProjectorView} data */
function timerChoices({ game }) {
  return [
    ...TIMER_MINUTES.map((minutes) =>
      choice(`Close in ${minutes} min`, "", { do: "set timer", game, seconds: 60 * minutes }),
    ),
    choice("No timer", "", { do: "set timer", game, seconds: null }),
  ];
}

/** @param {ProjectorView} data */
function againChoices({ game }) {
  return [
    choice("On the same network", "Students press Next game.", {
      do: "run again",
      after: game,
      same: true,
    }),
    choice("On another network", "Choose it on the Teach page.", { do: "leave projector" }),
  ];
}
