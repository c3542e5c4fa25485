// The network as lines of text. A finished line, or leaving the box, sends it to Python.

import { button, el } from "../common/dom.js";

export class TextBox {
  constructor(edit) {
    const send = () => {
      if (this.typed) edit({ do: "text", text: this.area.value });
      this.typed = false;
    };
    const oninput = ({ inputType }) => {
      this.typed = true;
      if (inputType === "insertLineBreak") send();
    };
    const attributes = {
      "aria-label": "The network as text",
      spellcheck: "false",
      autocapitalize: "off",
    };
    this.area = el("textarea", { ...attributes, placeholder: "Ann Bob 2", oninput, onblur: send });
    const example = (text) => el("code", {}, text);
    const help = el(
      "p",
      { class: "pnc-note" },
      example("Ann Bob 2"),
      " is a link of weight 2, and ",
      example("Ann = 3"),
      " an intrinsic value.",
    );
    this.root = el(
      "div",
      { class: "pnc-sheet" },
      this.area,
      el("div", { class: "pnc-adder" }, help, button("Apply", send)),
    );
  }

  /** `lines` is null where the network is too large. `held` keeps what the user wrote. */
  show(lines, held) {
    this.area.disabled = lines === null;
    if (held || this.typed || document.activeElement === this.area) return;
    this.area.value = lines ?? "This network is too large to edit as text.";
  }
}
