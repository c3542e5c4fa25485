// @ts-check
// The stages, editors and charts in a page's slots. Each outlives its page, so a canvas is made once.

/** @import { Part } from "../types/messages.js" */
/** @typedef {{ root: HTMLElement, filling?: HTMLElement | null, update(data: any): void }} Drawn */
/**
 * @typedef {object} Held
 * @property {Drawn} drawn
 * @property {Map<string, { json: string, content: unknown }>} parsed
 * @property {ResizeObserver} [filler]
 */

import { fillWindow } from "../common/fill.js";
import { pageContent } from "./streamlit-page.js";

export class Parts {
  /** @type {Map<string, Held>} */
  held = new Map();

  /** @param {Record<Part["kind"], () => Drawn>} makers */
  constructor(makers) {
    this.makers = makers;
  }

  /** @param {Part[]} parts @param {Element} body */
  show(parts, body) {
    for (const part of parts) {
      const slot = body.querySelector(`[data-pnc-part="${CSS.escape(part.key)}"]`);
      if (slot) this.#update(part, slot);
    }
  }

  /** @param {Part} part @param {Element} slot */
  #update({ kind, key, content, packed = {} }, slot) {
    /** @type {Held} */
    const held = this.held.get(key) ?? { drawn: this.makers[kind](), parsed: new Map() };
    const { drawn, parsed } = held;
    this.held.set(key, held);
    if (drawn.root.parentNode !== slot) {
      slot.append(drawn.root);
      held.filler?.disconnect();
      if (drawn.filling !== null)
        held.filler = fillWindow(drawn.filling ?? drawn.root, pageContent());
    }
    /** @type {Record<string, unknown>} the same object for as long as its JSON is the same */
    const bulk = {};
    for (const [name, json] of Object.entries(packed)) {
      if (parsed.get(name)?.json !== json) parsed.set(name, { json, content: JSON.parse(json) });
      bulk[name] = parsed.get(name)?.content;
    }
    const { run, versus, ...rest } = bulk;
    drawn.update({ ...content, ...rest, runs: [run, versus].filter(Boolean) });
  }
}
