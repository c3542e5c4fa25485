// @ts-check
// The Share dialog. Python makes the link, once it has every change that came before.

/** @import { ShareView } from "../types/messages.js" */
/** @import { App } from "./app.js" */

import { button, el } from "../common/dom.js";
import { Dialog } from "../common/dialog.js";
import { QuestionDialog } from "./question-dialog.js";
import { copyable, note, reach, realNamesChoice } from "./share-parts.js";

export class ShareDialog {
  offer = el("div", { class: "pnc-share" });
  realNames = el("input", { type: "checkbox", onchange: () => this.ask() });
  choice = realNamesChoice(this.realNames);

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
    const question = new QuestionDialog(app);
    const ask = button("A question for students…", () => {
      this.dialog.root.close();
      question.open();
    });
    ask.classList.add("pnc-share-question");
    this.forNetwork = [
      el(
        "div",
        { class: "pnc-row" },
        download("Scenario file", "download shared scenario"),
        download("Offline player", "download player"),
      ),
      note("The offline player is one HTML file that needs no Python and no network."),
      note("To save a picture, go to Play and press More, then Export."),
      ask,
    ];
    this.dialog = new Dialog("Share this scene", this.offer, ...this.forNetwork);
  }

  open() {
    this.realNames.checked = false;
    this.choice.remove();
    this.offer.after(...this.forNetwork);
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
  fill({ link, says, qr, embed, local, is_survey: isSurvey, has_network: hasNetwork = true }) {
    if (!hasNetwork) this.forNetwork.forEach((each) => each.remove());
    if (isSurvey && !this.choice.isConnected) this.offer.before(this.choice);
    this.offer.replaceChildren(el("p", {}, says));
    if (!link) return;
    const files = "the offline player or the scenario file";
    this.offer.append(copyable("Link", link), reach({ qr, local }, files));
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
