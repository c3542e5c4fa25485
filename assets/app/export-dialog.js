// @ts-check
// The Export dialog. The PNG is painted here, and Python makes everything else.

/** @import { ExportView, FigureKind, TableFormat, TableView } from "../types/messages.js" */
/** @import { App } from "./app.js" */
/** @typedef {{ position: number, runs: { title: string }[], savePicture(): void }} Source */

import { button, el } from "../common/dom.js";
import { Dialog } from "../common/dialog.js";

const BLANK = "It has only the names, links, weights and intrinsic values.";
const SALE_MAP = "It shows the choices of price, with every optimal path marked.";

export class ExportDialog {
  /** @type {Source | null} */
  stage = null;
  pane = el("select", { onchange: () => this.ask() });
  choice = el("label", { class: "pnc-row" }, "Strategy for the files below", this.pane);
  whole = el("input", { type: "checkbox", onchange: () => this.ask() });
  obstacles = el("p", { class: "pnc-note" });
  aboutBlank = el("span", {});
  realNames = el(
    "p",
    { class: "pnc-note" },
    "These show the survey’s real names. To hide them, press Download on Build, then Use pseudonyms.",
  );
  status = el("p", { class: "pnc-note", "aria-live": "polite" });
  sheet = el("div", { class: "pnc-values", tabindex: "0", role: "region", "aria-label": "Values" });

  /** @param {App} app */
  constructor(app) {
    this.app = app;
    /** @param {string} label @param {FigureKind} kind */
    const figure = (label, kind) =>
      saver(label, () =>
        this.save({ do: "download figure", kind, ...this.subject, step: this.step }),
      );
    /** @param {string} label @param {TableFormat} format */
    const table = (label, format) =>
      saver(label, () => this.save({ do: "download table", format, ...this.subject }));
    /** @param {string} name @param {string} action */
    const pair = (name, action) =>
      Object.entries({ svg: "SVG", tikz: "TikZ" }).map(([kind, label]) => {
        const control = saver(label, () => this.save({ do: action, kind }));
        control.setAttribute("aria-label", `${name} as ${label}`);
        return control;
      });
    /** @type {Record<string, HTMLButtonElement[]>} by the obstacle that rules them out */
    this.buttons = {
      tikz: [figure("TikZ", "tikz")],
      beamer: [figure("Beamer", "beamer")],
      blank: pair("Blank figure", "download blank figure"),
      table: [
        table("Text", "text"),
        table("Excel", "xlsx"),
        table("CSV", "csv"),
        table("Markdown", "markdown"),
        table("LaTeX", "latex"),
      ],
    };
    const png = saver("PNG", () => this.stage?.savePicture());
    this.dialog = new Dialog(
      "Export",
      el(
        "div",
        { class: "pnc-exports" },
        ...described(png, "A picture of everything on the stage"),
        this.choice,
        ...described(figure("SVG", "svg"), "A picture of the network now, sharp at any size"),
        ...described(this.buttons.tikz[0], "The same picture, for LaTeX"),
        ...described(this.buttons.beamer[0], "A picture of every step, for LaTeX slides"),
      ),
      this.realNames,
      this.obstacles,
      el(
        "details",
        {},
        el("summary", {}, "Table of values, round by round"),
        el("label", {}, this.whole, " Whole sale, not only the steps so far"),
        this.sheet,
        el("div", { class: "pnc-row" }, ...this.buttons.table),
      ),
      el(
        "details",
        {},
        el("summary", {}, "Figures for a problem sheet"),
        el(
          "div",
          { class: "pnc-exports pnc-sheet-figures" },
          el("p", {}, el("b", {}, "Blank figure"), ", for the question. ", this.aboutBlank),
          ...this.buttons.blank,
          el("p", {}, el("b", {}, "Sale map"), `, for the answer. ${SALE_MAP}`),
          ...pair("Sale map", "download map figure"),
        ),
      ),
      this.status,
    );
  }

  /** The page behind the dialog is out of sight, so the dialog says what is happening.
   * @param {import("./tab.js").Action} action */
  save(action) {
    this.status.textContent = "Asking the server for the file. It is saved when it comes.";
    const answered = (/** @type {string} */ error) => {
      this.status.textContent = error;
      if (error) this.status.scrollIntoView({ block: "nearest" });
    };
    this.app.send(action, { answered, showsRefusal: true });
  }

  get step() {
    return this.stage?.position ?? 0;
  }

  get subject() {
    return { pane: this.pane.selectedIndex, step: this.whole.checked ? null : this.step };
  }

  /** @param {Source} stage */
  open(stage) {
    this.stage = stage;
    this.pane.replaceChildren(...stage.runs.map((run) => new Option(run.title)));
    this.choice.hidden = stage.runs.length < 2;
    this.whole.checked = false; // it would give away the next sale
    this.fill({ table: null, obstacles: {} });
    this.sheet.replaceChildren("Asking the server for the table…");
    this.dialog.open();
    this.ask();
  }

  ask() {
    this.status.textContent = ""; // it was about another choice
    /** @param {string} error @param {ExportView} view */
    const answered = (error, view) =>
      this.fill(view ?? { table: null, obstacles: { table: error } });
    const options = { answered, field: "export", isTransient: true, showsRefusal: true };
    this.app.send({ do: "export", ...this.subject }, options);
  }

  /** @param {ExportView} view */
  fill({ table, obstacles, is_survey: isSurvey }) {
    this.realNames.hidden = !isSurvey;
    for (const [kind, buttons] of Object.entries(this.buttons))
      for (const each of buttons) each.disabled = kind in obstacles;
    this.obstacles.textContent = obstacles.tikz ?? obstacles.beamer ?? "";
    this.aboutBlank.textContent = obstacles.blank ?? BLANK;
    this.obstacles.hidden = !this.obstacles.textContent;
    this.sheet.replaceChildren(
      table ? tableOf(table) : (obstacles.table ?? "It is too large to show, but can be saved."),
    );
  }
}

/** A double click counts once. @param {string} label @param {() => unknown} save */
function saver(label, save) {
  return button(label, ({ detail }) => detail < 2 && save(), "download");
}

/** @param {HTMLElement} control @param {string} text */
function described(control, text) {
  return [control, el("p", {}, text)];
}

/** @param {TableView} view */
function tableOf({ head, rows, buying, foot, note }) {
  /** @param {string[]} cells @param {number} [bought] */
  const line = ([name, ...amounts], bought = 0) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, name),
      ...amounts.map((amount, place) =>
        el("td", {}, place + 1 === bought ? el("mark", {}, amount) : amount),
      ),
    );
  return el(
    "table",
    {},
    el("caption", {}, `Values at the start of each round. A box marks a buyer. ${note}`),
    el("thead", {}, el("tr", {}, ...head.map((each) => el("th", { scope: "col" }, each)))),
    el("tbody", {}, ...rows.map((row, place) => line(row, buying[place]))),
    el("tfoot", {}, ...foot.map((row) => line(row))),
  );
}
