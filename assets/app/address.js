// @ts-check
// The one writer of the address's query. Streamlit writes the path, when the page changes.

import { tellHost } from "./framed.js";

// Safari allows 100 changes in 10 s. A burst is written at once, and the rest at a steady rate.
const BURST = 25;
const REFILL_MILLISECONDS = 250;

export const currentAddress = () => location.pathname + location.search;

export class Address {
  /** The path of the page in view. Once Streamlit has left it, nothing is written. */
  path = "";
  /** @type {string | null} the query that it is to have, even after Streamlit clears it */
  wanted = null;
  allowance = BURST;

  /** @param {() => void} onwrite */
  constructor(onwrite) {
    this.onwrite = onwrite;
    setInterval(() => {
      this.allowance = Math.min(BURST, this.allowance + 1);
      this.#flush(false);
    }, REFILL_MILLISECONDS);
  }

  /** @param {Record<string, string>} params @param {boolean} isNewPlace  Back is to return here */
  write({ s, ...rest }, isNewPlace = false) {
    // The scenario goes last, so that a link that is cut short fails its checksum.
    this.wanted = new URLSearchParams(s ? { ...rest, s } : rest).toString();
    this.#flush(isNewPlace);
  }

  /** @param {boolean} isNewPlace */
  #flush(isNewPlace) {
    if (this.wanted === null || (this.allowance < 1 && !isNewPlace)) return;
    const address = this.path + (this.wanted && `?${this.wanted}`);
    if (location.pathname === this.path && address !== currentAddress()) {
      this.allowance -= 1;
      try {
        history[isNewPlace ? "pushState" : "replaceState"](history.state, "", address);
      } catch {
        this.allowance = 0; // refused all the same, so try again later
        return;
      }
      this.onwrite();
      tellHost();
    }
  }
}

/** The app's address, without its page. @param {string} href @param {string} page */
export function appAddress(href, page) {
  const { origin, pathname } = new URL(href);
  const parts = pathname.split("/").filter(Boolean);
  if (parts.at(-1) === page && page !== "play") parts.pop();
  // Community Cloud frames the app at /~/+/, and only the outer page wakes one that sleeps.
  return [origin, ...parts].join("/").replace(/\/~\/\+$/, "");
}
