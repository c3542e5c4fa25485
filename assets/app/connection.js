// @ts-check
// Carries a request to Python, and brings its reply. It tries until there is one, which is harmless
// as the server remembers nothing. pnc/server/channel.py is the other end.

/** @typedef {(body: string, signal: AbortSignal) => Promise<string>} Carrier */
/** @typedef {"" | "offline" | "slow" | "busy"} Trouble */

const LONG = 2000; // characters; a longer text travels once, and then as its hash
const MOST_TEXTS = 48;
const PATIENCE_MILLISECONDS = 10_000;
// A room's answers are quick, and a class is waiting for them.
export const ROOM_PATIENCE_MILLISECONDS = 4000;
const SLOWEST_BYTES_PER_MILLISECOND = 20;
const LONGEST_PAUSE_MILLISECONDS = 2000;

/** @param {string} address @returns {Carrier} */
export function byPost(address) {
  return async (body, signal) => {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(address, { method: "POST", headers, body, signal });
    if (response.status === 413) return '{"error":"This is too large for the server."}';
    return response.text();
  };
}

export class Connection {
  /** @type {Map<string, string>} long texts by their hashes, least recently used first */
  texts = new Map();
  /** @type {Carrier | null} the one that has worked */
  carrier = null;

  /**
   * @param {Carrier} post @param {Carrier} fallback  for a host that does not pass the POST on
   * @param {(trouble: Trouble) => void} ontrouble
   */
  constructor(post, fallback, ontrouble, patience = PATIENCE_MILLISECONDS) {
    this.post = post;
    this.fallback = fallback;
    this.ontrouble = ontrouble;
    this.patience = patience;
  }

  /**
   * The reply, or `{ error }`. It throws only once `unwanted` is aborted.
   * @param {object} request @param {AbortSignal} unwanted @returns {Promise<any>}
   */
  async ask(request, unwanted, patience = this.patience) {
    let known = new Map([...this.texts].map(([hash, text]) => [text, hash]));
    for (let tries = 0, timeouts = 0; ; tries++) {
      unwanted.throwIfAborted();
      const carrier = this.carrier ?? (tries % 2 ? this.fallback : this.post);
      const { body, fresh } = this.#pack({ ...request, is_direct: carrier === this.post }, known);
      const allowed = patience * 2 ** timeouts + body.length / SLOWEST_BYTES_PER_MILLISECOND;
      const answer = await attempt(carrier, body, allowed, unwanted);
      unwanted.throwIfAborted();
      if (typeof answer === "string") {
        if (answer === "slow") timeouts = Math.min(timeouts + 1, 2);
        if (this.carrier || tries) this.ontrouble(answer === "slow" ? "slow" : "offline");
        if (answer !== "slow" && (this.carrier || tries)) await pause(tries);
        continue;
      }
      // One lost POST on bad wifi must not pass for a host that takes none.
      if (!this.carrier && carrier !== this.post && (await this.#answers(this.post, unwanted))) {
        this.carrier = this.post;
        continue;
      }
      this.carrier = carrier;
      this.ontrouble(answer.busy ? "busy" : "");
      if (answer.busy) await pause(tries + 2);
      else if (answer.resend) known = new Map();
      else return answer.error ? answer : this.#unpack(answer, fresh);
    }
  }

  /** Whether our server is at the other end. @param {Carrier} carrier @param {AbortSignal} unwanted */
  async #answers(carrier, unwanted) {
    const answer = await attempt(carrier, "{}", this.patience / 2, unwanted);
    unwanted.throwIfAborted();
    return typeof answer !== "string";
  }

  /** @param {object} request @param {Map<string, string>} known */
  #pack(request, known) {
    /** @type {string[]} */
    const fresh = [];
    const body = JSON.stringify({ request, have: [...this.texts.keys()] }, (key, value) => {
      if (typeof value !== "string") return value;
      const text = value.replace(/\p{Surrogate}/gu, "\ufffd"); // half a character is not JSON
      if (key === "$text" || text.length <= LONG) return text;
      if (known.has(text)) return { $hash: known.get(text) };
      fresh.push(text);
      return { $text: text };
    });
    return { body, fresh };
  }

  /** @param {{ hashes: (string | null)[], reply: unknown }} answer @param {string[]} fresh */
  #unpack({ hashes, reply }, fresh) {
    const { texts } = this;
    hashes.forEach((hash, place) => hash && texts.set(hash, fresh[place])); // null: it is private
    /** @type {(item: any) => unknown} */
    const expanded = (item) => {
      if (item === null || typeof item !== "object") return item;
      if (Array.isArray(item)) return item.map(expanded);
      if (!item.$hash)
        return Object.fromEntries(Object.entries(item).map(([key, each]) => [key, expanded(each)]));
      const text = item.$text ?? texts.get(item.$hash);
      texts.delete(item.$hash);
      texts.set(item.$hash, text);
      return text;
    };
    const whole = expanded(reply);
    for (const hash of [...texts.keys()].slice(0, -MOST_TEXTS)) texts.delete(hash);
    return whole;
  }
}

/**
 * @param {Carrier} carrier @param {string} body @param {number} milliseconds
 * @param {AbortSignal} unwanted @returns {Promise<any>} the server's answer, or else the trouble
 */
async function attempt(carrier, body, milliseconds, unwanted) {
  const ending = new AbortController();
  const end = () => ending.abort();
  const timer = setTimeout(end, milliseconds);
  unwanted.addEventListener("abort", end);
  try {
    const answer = JSON.parse(await carrier(body, ending.signal));
    // A proxy or a wifi's login page may answer in the server's place.
    const isOurs = answer.reply || answer.resend || answer.busy || typeof answer.error === "string";
    return isOurs ? answer : "offline";
  } catch {
    return ending.signal.aborted ? "slow" : "offline";
  } finally {
    clearTimeout(timer);
    unwanted.removeEventListener("abort", end);
  }
}

/** @param {number} tries */
function pause(tries) {
  const most = Math.min(100 * 2 ** tries, LONGEST_PAUSE_MILLISECONDS);
  return new Promise((resume) => setTimeout(resume, most * (0.5 + Math.random() / 2)));
}
