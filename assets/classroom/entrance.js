// @ts-check
// The form that asks a student for a room's code and a nickname.

import { el, form, textField } from "../common/dom.js";

/** @param {string} text */
export const typedCode = (text) => text.toUpperCase().replace(/[^A-Z0-9]/g, "");

export class Entrance {
  code = textField("Room code", { autocapitalize: "characters", required: "" });
  nickname = textField("Nickname", { autocapitalize: "words", required: "" });

  /** @param {(code: string, nickname: string) => void} join */
  constructor(join) {
    this.root = form(
      { class: "pnc-entrance" },
      () => join(typedCode(this.code.value), this.nickname.value),
      el("h1", {}, "Join the contest"),
      el("label", {}, "Room code", this.code),
      el("label", {}, "Nickname", this.nickname),
      el("p", { class: "pnc-note" }, "The class may see your nickname."),
      el("button", { class: "pnc-button pnc-primary" }, "Join"),
    );
  }
}
