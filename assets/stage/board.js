// A lesson's blackboard: pseudocode or a table, with the row in hand lit.

import { el } from "../common/dom.js";
import { keepInView } from "./ledger.js";

/** On a small screen a scene opens at its text; the first step brings up the picture and the board. */
export function bringIntoView(stage) {
  const { top, bottom } = stage.getBoundingClientRect();
  if (top > 1 && bottom > innerHeight + 1) stage.scrollIntoView({ block: "nearest" });
}

export class Board {
  constructor() {
    this.root = el("div", { class: "pnc-board pnc-scroll", tabindex: 0, role: "group" });
  }

  show(board, cue) {
    if (board !== this.board) {
      this.board = board;
      const line = (tag, cells) => el("tr", {}, ...cells.map((cell) => el(tag, {}, cell)));
      this.rows = board.rows.map((cells) => line("td", cells));
      const head = board.header.length ? [el("thead", {}, line("th", board.header))] : [];
      this.root.setAttribute("aria-label", board.title);
      this.root.replaceChildren(
        el("table", {}, el("caption", {}, board.title), ...head, el("tbody", {}, ...this.rows)),
      );
    }
    this.root.style.visibility = cue?.shown === 0 ? "hidden" : "";
    this.rows.forEach((row, place) => {
      row.style.visibility = place < (cue?.shown ?? Infinity) ? "" : "hidden";
      row.setAttribute("aria-current", place === cue?.lit);
    });
    keepInView(this.root, this.rows[cue?.lit]);
  }
}
