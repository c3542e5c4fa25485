// @ts-check
// Share's question for students. Python keeps the text as it is typed, and makes its link.

/** @import { QuestionOffer } from "../types/messages.js" */
/** @import { App } from "./app.js" */

import { Dialog } from "../common/dialog.js";
import { button, el, setText } from "../common/dom.js";
import { setMarkup } from "../presenter/slide.js";
import { copyable, note, reach, realNamesChoice } from "./share-parts.js";

const MOST_WARNINGS = 3;

export class QuestionDialog {
  text = el("textarea", { rows: "3", oninput: () => this.ask(true) });
  realNames = el("input", { type: "checkbox", onchange: () => this.ask(false) });
  choice = realNamesChoice(this.realNames);
  preview = el("div", { class: "pnc-caption" });
  warnings = el("div", { role: "status" });
  offer = el("div", { class: "pnc-share" });
  tryIt = el("a", { class: "pnc-button", target: "_blank", rel: "noopener" }, "Try it yourself");
  file = button("Offline file", ({ detail }) => detail < 2 && this.download(), "download");
  asked = 0; // only the last answer is shown

  /** @param {App} app */
  constructor(app) {
    this.app = app;
    this.dialog = new Dialog(
      "A question for students",
      el(
        "p",
        {},
        "Students see your question and the network, and are the seller. They can see the " +
          "solution once they have tried. This is for practice: the page holds the answer.",
      ),
      el("label", { class: "pnc-question-text" }, "Your question", this.text),
      note("You can use **bold**, lists, and maths such as $N + 2W$."),
      el("div", { class: "pnc pnc-preview", tabindex: "0" }, this.preview),
      this.warnings,
      this.choice,
      this.offer,
      el("div", { class: "pnc-row" }, this.tryIt, this.file),
    );
    this.dialog.root.classList.add("pnc-question-dialog");
    // Another tab may have changed the question.
    addEventListener("storage", () => this.dialog.root.open && this.ask(false));
  }

  open() {
    this.realNames.checked = false;
    this.choice.hidden = this.tryIt.hidden = this.file.hidden = this.text.disabled = true;
    this.text.value = "";
    for (const part of [this.preview, this.warnings]) part.replaceChildren();
    this.offer.replaceChildren(note("Asking the server for your question…"));
    this.dialog.open();
    this.ask(false);
  }

  /** @param {boolean} isTyped */
  ask(isTyped) {
    const number = ++this.asked;
    // The old link goes at once, but keeps its room, so that nothing jumps.
    this.offer.inert = true;
    this.tryIt.removeAttribute("href");
    const link = this.offer.querySelector("input");
    if (link) link.value = "";
    link?.setAttribute("placeholder", "Making the link…");
    /** @param {string} error @param {QuestionOffer} [view] */
    const answered = (error, view) => number === this.asked && this.fill(error, view, isTyped);
    const text = isTyped ? this.text.value : null;
    this.app.send(
      { do: "offer question", text, real_names: this.realNames.checked },
      isTyped
        ? { answered, showsRefusal: true, field: "question", isTyping: true }
        : { answered, showsRefusal: true, isTransient: true },
    );
  }

  /** @param {string} error @param {QuestionOffer | undefined} view @param {boolean} isTyped */
  fill(error, view, isTyped) {
    const { text, offer } = this;
    offer.inert = false;
    this.tryIt.hidden = !view?.link;
    this.file.hidden = !view?.has_file;
    const problem = el("p", { class: "pnc-error", role: "alert" }, error || (view?.problem ?? ""));
    if (!view?.link) offer.replaceChildren(problem);
    if (!view) return;
    if (!isTyped) text.value = view.text;
    Object.assign(text, { placeholder: view.default, maxLength: view.most_characters });
    if (text.disabled) Object.assign(text, { disabled: false }).focus();
    this.choice.hidden = !view.is_survey;
    setMarkup(this.preview, view.preview ?? "");
    setText(this.warnings, (view.warnings ?? []).slice(0, MOST_WARNINGS).join("\n"));
    if (!view.link) return;
    this.tryIt.href = view.link;
    const where = view.local ? [el("p", {}, "This link works only on this computer.")] : [];
    offer.replaceChildren(...where, copyable("Link", view.link), reach(view, "the offline file"));
  }

  download() {
    this.app.send({ do: "download question", real_names: this.realNames.checked });
  }
}
