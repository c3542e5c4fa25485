// @ts-check
// The About dialog: the model, the keys and the paper.

import { el } from "../common/dom.js";
import { Dialog } from "../common/dialog.js";

const MODEL = [
  "One seller offers one product to people linked by friendships.",
  "A person would pay their intrinsic value, plus the weight of each link to a friend who lacks it.",
  "The seller posts one price for all. Everyone who would pay that much buys, at once.",
  "Their friends now value it less: a negative externality. The seller posts the next price.",
  "The seller knows every value and link. Which prices earn the most?",
];
const KEYS = [
  ["PageDown, →, ↓", "Next step"],
  ["PageUp, ←, ↑", "Back"],
  ["Home, End", "To the start or the end"],
  ["Tab, Enter", "Reach a control, and press it"],
  ["Ctrl+Z, Ctrl+Shift+Z", "Undo and redo, on Build"],
  ["Esc", "Close a panel like this, or leave full screen"],
];
const PAPER = "Pricing in Social Networks with Negative Externalities";
const AUTHORS = "Zhigang Cao, Xujin Chen, Xiaodong Hu and Changjun Wang";
const ARXIV = "1410.7263";

export function aboutDialog() {
  const link = { href: `https://arxiv.org/abs/${ARXIV}`, target: "_blank", rel: "noreferrer" };
  const keys = KEYS.flatMap(([key, does]) => [el("dt", {}, key), el("dd", {}, does)]);
  return new Dialog(
    "About PNC",
    el("p", {}, "PNC is Pricing with Negative externalities and Complete information."),
    el("h3", {}, "The model"),
    el("ol", { class: "pnc-model" }, ...MODEL.map((line) => el("li", {}, line))),
    el("h3", {}, "The paper"),
    el(
      "p",
      {},
      el("cite", {}, PAPER),
      `, by ${AUTHORS}. `,
      el("a", link, `arXiv:${ARXIV}`),
      ". Theorems and examples are numbered as they are there.",
    ),
    el("h3", {}, "Keys"),
    el("dl", { class: "pnc-keys" }, ...keys),
  );
}
