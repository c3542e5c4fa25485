// @ts-check
// What a question's link opens, in place of the app. It asks the server once, for the whole page.

import { el } from "../common/dom.js";
import { fillWindow } from "../common/fill.js";
import { QuestionPage } from "../presenter/question.js";
import { byPost, Connection } from "./connection.js";
import { fitIntoFrame } from "./framed.js";
import { followTheme, pageContent, showTrouble, watchStreamlit } from "./streamlit-page.js";

export class LiveQuestion {
  root = el("main", { class: "pnc-page pnc-for-students", "aria-busy": "true" });
  /** @type {QuestionPage | undefined} */
  page = undefined;

  /** @param {import("./connection.js").Carrier} throughStreamlit */
  constructor(throughStreamlit) {
    followTheme(() => this.page?.stage.measure());
    watchStreamlit(() => {});
    fitIntoFrame();
    const post = byPost(new URL("pnc-request", location.href).href);
    const code = new URLSearchParams(location.search).get("q") ?? "";
    new Connection(post, throughStreamlit, showTrouble)
      .ask({ page: "question", code }, new AbortController().signal)
      .then((reply) => this.show(reply));
  }

  /** @param {string} _page @param {HTMLElement} parent */
  mount(_page, parent) {
    if (this.root.parentNode !== parent) parent.append(this.root);
  }

  /** @param {{ view: string, error?: string }} reply */
  show({ view, error }) {
    this.root.ariaBusy = "false";
    if (error) {
      const why = el("p", { class: "pnc-message pnc-message-error", role: "alert" }, error);
      return this.root.append(
        el("h1", { class: "pnc-no-question" }, "This question cannot be opened"),
        why,
      );
    }
    this.page = new QuestionPage(JSON.parse(view), this.root);
    fillWindow(this.page.stage.root, pageContent());
  }
}
