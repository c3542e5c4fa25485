// @ts-check
// The prices and amounts that a question about an assumption is asked of. Typed text is tried as soon
// as the visitor moves on. Until Python has taken it, it stays in its box, with a note beside it.

/** @import { Settings } from "../types/explain.js" */
/** @import { Host } from "./explain.js" */

import { el, form, setText, textField } from "../common/dom.js";

const LABELS = { prices: "", error: "Weights lower by (%)", cost: "Unit cost", stock: "Stock" };

export class SettingsForm {
  /** The fields whose text has not been taken. @type {Map<string, { isSent?: boolean, refusal?: string }>} */
  drafts = new Map();
  /** @type {Settings | undefined} */
  settings = undefined;
  network = "";
  untried = el("span", { class: "pnc-note" }, "Not tried yet");
  refusal = el("p", { class: "pnc-error", role: "alert" });

  /** @param {Host["send"]} send */
  constructor(send) {
    this.send = send;
    this.source = el("select", { onchange: ({ target }) => this.choose("prices", target.value) });
    this.fields = Object.entries(LABELS).map(([name, label]) => {
      const input = textField(label || "List of prices", {
        name,
        placeholder: name === "stock" ? "no limit" : "",
        oninput: () => {
          this.drafts.set(name, {});
          this.draw();
        },
      });
      return { name, input, root: el("label", {}, label, input) };
    });
    /** @type {HTMLFormElement} */
    this.root = form(
      {
        class: "pnc-assumption-form",
        onfocusout: ({ relatedTarget }) => this.root.contains(relatedTarget) || this.submit(),
      },
      () => this.submit(),
      el("label", {}, "Prices", this.source),
      ...this.fields.map(({ root }) => root),
      el("button", { class: "pnc-button" }, "Try it"),
      this.untried,
      this.refusal,
    );
  }

  /** @param {Settings | undefined} settings @param {string} network */
  update(settings, network) {
    if (network !== this.network) this.drafts.clear();
    Object.assign(this, { settings, network });
    this.root.hidden = !settings;
    if (!settings) return;
    const { choices, chosen } = settings;
    const options = Object.entries(choices).map(([value, title]) => el("option", { value }, title));
    // A menu closes if its options are replaced.
    if (options.map((each) => each.text).join("") !== this.source.textContent)
      this.source.replaceChildren(...options);
    this.source.value = chosen;
    this.source.parentElement?.toggleAttribute("hidden", !chosen);
    this.draw();
  }

  draw() {
    const used = this.settings?.fields ?? {};
    const refusals = [];
    this.untried.hidden = true;
    for (const { name, input, root } of this.fields) {
      root.hidden = !(name in used);
      if (root.hidden) continue;
      const draft = this.drafts.get(name);
      input.setAttribute("aria-invalid", `${Boolean(draft?.refusal)}`);
      if (!draft) input.value = used[name];
      else if (!draft.refusal) this.untried.hidden = false;
      else refusals.push(`${draft.refusal} The answer is for ${used[name] || input.placeholder}.`);
    }
    setText(this.refusal, refusals.join(" "));
  }

  /** A choice takes the place of whatever was typed. @param {string} name @param {string} text */
  choose(name, text) {
    this.drafts.delete(name);
    this.submit();
    this.send({ do: "assume", typed: { [name]: text } });
  }

  /** Each field goes by itself, so that one which is refused does not hold up another. */
  submit() {
    for (const { name, input } of this.fields) {
      const draft = this.drafts.get(name);
      if (!draft || draft.isSent) continue;
      draft.isSent = true;
      const answered = (/** @type {string} */ refusal) => {
        if (this.drafts.get(name) !== draft) return; // more has been typed since
        if (refusal) this.drafts.set(name, { refusal });
        else this.drafts.delete(name);
        this.draw();
      };
      this.send({ do: "assume", typed: { [name]: input.value } }, { answered, showsRefusal: true });
    }
  }
}
