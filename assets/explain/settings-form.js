// @ts-check
// The prices and amounts that a question about an assumption is asked of.

/** @import { Settings } from "../types/explain.js" */

import { el, form, textField } from "../common/dom.js";

const LABELS = { prices: "", error: "Weights lower by (%)", cost: "Unit cost", stock: "Stock" };

export class SettingsForm {
  /** The fields whose text has not been entered, which no reply may replace. @type {Set<string>} */
  edited = new Set();
  /** Python's text for each field. @type {Record<string, string>} */
  given = {};
  network = "";

  /** @param {(typed: Record<string, string>) => void} send */
  constructor(send) {
    this.send = send;
    this.source = el("select", { onchange: ({ target }) => this.choose("prices", target.value) });
    this.fields = Object.entries(LABELS).map(([name, label]) => {
      const input = textField(label || "List of prices", {
        name,
        placeholder: name === "stock" ? "no limit" : "",
        oninput: () => this.edited.add(name),
      });
      return { name, input, root: el("label", {}, label, input) };
    });
    this.root = form(
      { class: "pnc-assumption-form" },
      () => this.submit(),
      el("label", {}, "Prices", this.source),
      ...this.fields.map(({ root }) => root),
      el("button", { class: "pnc-button" }, "Try it"),
    );
  }

  /** @param {Settings | undefined} settings @param {string} network */
  update(settings, network) {
    this.root.hidden = !settings;
    if (!settings) return;
    if (network !== this.network)
      [this.network, this.given, this.edited] = [network, {}, new Set()];
    const { fields, choices, chosen } = settings;
    for (const { name, input, root } of this.fields) {
      root.hidden = !(name in fields);
      // Refused text stays too, as Python's has then not changed.
      const isNew = !root.hidden && fields[name] !== this.given[name];
      if (isNew && !this.edited.has(name)) input.value = fields[name];
    }
    Object.assign(this.given, fields);
    const options = Object.entries(choices).map(([value, title]) => el("option", { value }, title));
    // A menu closes if its options are replaced.
    if (options.map((each) => each.text).join("") !== this.source.textContent)
      this.source.replaceChildren(...options);
    this.source.value = chosen;
    this.source.parentElement?.toggleAttribute("hidden", !chosen);
  }

  /** A choice takes the place of whatever was typed. @param {string} name @param {string} text */
  choose(name, text) {
    this.edited.delete(name);
    delete this.given[name];
    this.send({ [name]: text });
  }

  submit() {
    const shown = this.fields.filter(({ root }) => !root.hidden);
    const changed = shown.filter(({ name, input }) => input.value !== this.given[name]);
    for (const { name } of shown) this.edited.delete(name);
    this.send(Object.fromEntries(changed.map(({ name, input }) => [name, input.value])));
  }
}
