// @ts-check
// The forms that ask a student for a room's code and a nickname, and for a new nickname.

import { button, el, form, textField } from "../../common/dom.js";

/** @param {string} text */
export const typedCode = (text) => text.toUpperCase().replace(/[^A-Z0-9]/g, "");

const NICKNAME = { autocapitalize: "words", required: "" };
const warning = () => el("p", { class: "pnc-note" }, "The class may see your nickname.");

export class Entrance {
  code = textField("Room code", { autocapitalize: "characters", required: "" });
  nickname = textField("Nickname", NICKNAME);

  /** @param {(code: string, nickname: string) => void} join */
  constructor(join) {
    this.root = form(
      { class: "pnc-entrance" },
      () => join(typedCode(this.code.value), this.nickname.value),
      el("h1", {}, "Join the class"),
      el("label", {}, "Room code", this.code),
      el("label", {}, "Nickname", this.nickname),
      warning(),
      el("button", { class: "pnc-button pnc-primary" }, "Join"),
    );
  }
}

export class Renaming {
  name = textField("New name", NICKNAME);

  /** @param {(nickname: string) => void} rename @param {() => void} cancel */
  constructor(rename, cancel) {
    this.root = form(
      { class: "pnc-entrance" },
      () => rename(this.name.value),
      el("label", {}, "New name", this.name),
      warning(),
      el("button", { class: "pnc-button pnc-primary" }, "Change it"),
      button("Cancel", cancel),
    );
  }
}
