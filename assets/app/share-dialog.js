// @ts-check
// The Share dialog. Python makes the link, once it has every change that came before.

/** @import { ShareView } from "../types/messages.js" */
/** @import { App } from "./app.js" */

import { button, el, textField } from "../common/dom.js";
import { Dialog } from "../common/dialog.js";

export class ShareDialog {
  offer = el("div", { class: "pnc-share" });
  realNames = el("input", { type: "checkbox", onchange: () => this.ask() });
  choice = el(
    "label",
    { class: "pnc-share-names" },
    this.realNames,
    "Use real names, not pseudonyms",
  );

  /** @param {App} app */
  constructor(app) {
    this.app = app;
    /** @param {string} label @param {"download shared scenario" | "download player"} what */
    const download = (label, what) =>
      button(
        label,
        ({ detail }) => detail < 2 && app.send({ do: what, real_names: this.realNames.checked }),
        "download",
      );
    this.dialog = new Dialog(
      "Share this scene",
      this.offer,
      el(
        "div",
        { class: "pnc-row" },
        download("Scenario file", "download shared scenario"),
        download("Offline player", "download player"),
      ),
      note("The offline player is one HTML file that needs no Python and no network."),
      note("To save a picture, go to Play and press More, then Export."),
    );
  }

  open() {
    this.realNames.checked = false;
    this.choice.remove();
    this.dialog.open();
    this.ask();
  }

  ask() {
    const { checked } = this.realNames;
    this.offer.replaceChildren(note("Asking the server for the link…"));
    /** @param {string} error @param {ShareView} view */
    const answered = (error, view) =>
      checked === this.realNames.checked && this.fill(view ?? { link: "", says: error });
    const options = { answered, isTransient: true, showsRefusal: true };
    this.app.send({ do: "share", real_names: checked }, options);
  }

  /** @param {ShareView} view */
  fill({ link, says, qr, embed, local, is_survey: isSurvey }) {
    if (isSurvey && !this.choice.isConnected) this.offer.before(this.choice);
    this.offer.replaceChildren(el("p", {}, says));
    if (!link) return;
    this.offer.append(copyable("Link", link));
    if (local) this.offer.append(otherWays());
    else if (qr) this.offer.append(qrCode(qr));
    else this.offer.append(note("The link is too long for a QR code that a phone could scan."));
    if (embed)
      this.offer.append(
        el(
          "details",
          {},
          el("summary", {}, "Put the stage in a web page"),
          copyable("HTML", embed),
        ),
      );
  }
}

/** The code, with a button that makes it large enough for a room. @param {string} src */
function qrCode(src) {
  const picture = () => el("img", { alt: "QR code of the link", src });
  const enlarge = () => {
    const large = new Dialog("Scan to open", picture());
    large.root.classList.add("pnc-qr-large");
    large.root.addEventListener("close", () => large.root.remove());
    large.open();
  };
  return el("div", { class: "pnc-qr" }, picture(), button("Fill the screen", enlarge, "full"));
}

function otherWays() {
  const ways = [
    ["Send the offline player or the scenario file, below."],
    [
      "For phones on this room's network, start PNC with ",
      el("code", {}, "pnc app --address 0.0.0.0"),
    ],
    ["For everybody, host it. The guide is docs/hosting.md."],
  ];
  const list = el("ul", {}, ...ways.map((way) => el("li", {}, ...way)));
  return el("div", {}, el("h3", {}, "To reach other people"), list);
}

/** @param {string} text */
function note(text) {
  return el("p", { class: "pnc-note" }, text);
}

/** @param {string} label @param {string} text */
function copyable(label, text) {
  const field = textField(label, { value: text, readonly: "", onfocus: () => field.select() });
  const copy = button(`Copy ${label === "Link" ? "link" : label}`, async () => {
    field.select();
    // Browsers offer the clipboard only over HTTPS, and a lecture room's server has none.
    const copied = await (navigator.clipboard?.writeText(text) ?? Promise.reject()).then(
      () => true,
      () => document.execCommand("copy"),
    );
    copy.textContent = copied ? "Copied" : "Press Ctrl+C";
  });
  return el("div", { class: "pnc-row" }, field, copy);
}
