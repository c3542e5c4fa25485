// @ts-check
// A modal dialog. It lives outside Streamlit's page, so no rerun closes it.

import { el, iconButton } from "./dom.js";

export class Dialog {
  /** @param {string} title @param {Node[]} content */
  constructor(title, ...content) {
    const close = iconButton("Close", () => this.root.close(), "close");
    /** A click on the backdrop is one on the dialog itself. @param {MouseEvent} event */
    const onclick = ({ target, detail }) => target === this.root && detail < 2 && this.root.close();
    this.root = el(
      "dialog",
      { class: "pnc pnc-dialog", "aria-label": title, onclick, onkeydown: moveAmongChoices },
      el("div", {}, el("header", {}, el("h2", {}, title), close), ...content),
    );
  }

  open() {
    // Inside Streamlit's root, for its font.
    (document.querySelector("[data-testid=stApp]") ?? document.body).append(this.root);
    if (!this.root.open) this.root.showModal();
    dispatchEvent(new Event("pnc-dialog"));
  }

  /**
   * A line of a list, which closes the dialog and acts. It is disabled if it has nothing to do.
   * @param {string} title @param {string} about @param {boolean} current @param {(() => unknown) | null} act
   */
  choice(title, about, current, act) {
    /** @param {MouseEvent} event */
    const onclick = ({ detail }) => {
      if (detail > 1) return; // the second half of a double click that opened the dialog
      this.root.close();
      act?.();
    };
    const button = el(
      "button",
      { type: "button", class: "pnc-choice", "aria-current": `${current}`, onclick },
      el("b", {}, title),
      el("span", { class: "pnc-note" }, about),
    );
    button.disabled = !act;
    return button;
  }
}

/** @param {KeyboardEvent} event */
function moveAmongChoices(event) {
  const { target, key } = event;
  const way = { ArrowDown: 1, ArrowUp: -1 }[key];
  if (!way || !(target instanceof HTMLElement) || !target.matches(".pnc-choice")) return;
  const choices = [...(target.closest("dialog")?.querySelectorAll(".pnc-choice:enabled") ?? [])];
  const next = choices[choices.indexOf(target) + way];
  event.preventDefault();
  if (next instanceof HTMLElement) next.focus();
}
