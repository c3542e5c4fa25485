// @ts-check
// What Share and its question for students both show: a link, and how it reaches other people.

import { Dialog } from "../common/dialog.js";
import { button, el, textField } from "../common/dom.js";

/** The link's QR code, or why there is none.
 * @param {{ qr?: string, local?: boolean }} view @param {string} files  to send instead */
export function reach({ qr, local }, files) {
  if (local) return otherWays(files);
  return qr ? qrCode(qr) : note("The link is too long for a QR code that a phone could scan.");
}

/** The box that turns a survey's pseudonyms off. @param {HTMLInputElement} box */
export function realNamesChoice(box) {
  return el("label", { class: "pnc-share-names" }, box, "Use real names, not pseudonyms");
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

/** @param {string} files  what can be sent instead of the link */
function otherWays(files) {
  const ways = [
    [`Send ${files}, below.`],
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
export function note(text) {
  return el("p", { class: "pnc-note" }, text);
}

/** @param {string} label @param {string} text */
export function copyable(label, text) {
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
