// @ts-check
// The records in this browser's storage. docs/storage.md lists them.

/** @typedef {"full" | "blocked"} Trouble */

export class LocalStore {
  /** @type {Map<string, { text: string, trouble: Trouble }>} held only while this page is open */
  unsaved = new Map();

  /** @param {() => Storage} storage Merely naming it throws where it is blocked. */
  constructor(storage) {
    this.storage = storage;
  }

  get isBlocked() {
    return attempt(this.storage) !== null;
  }

  /** @param {string} name */
  read(name) {
    if (this.unsaved.has(name)) return this.unsaved.get(name)?.text ?? null;
    return this.isBlocked ? null : this.storage().getItem(name);
  }

  /** Every record whose name begins so, by its whole name. @param {string} prefix */
  under(prefix) {
    const storage = this.isBlocked ? null : this.storage();
    const stored = Array.from({ length: storage?.length ?? 0 }, (_, place) => storage?.key(place));
    const names = [...stored, ...this.unsaved.keys()].flatMap((name) =>
      name?.startsWith(prefix) ? [name] : [],
    );
    return Object.fromEntries(names.sort().map((name) => [name, this.read(name) ?? ""]));
  }

  /**
   * Keep a record, or with null remove it. Nothing is ever dropped to make room.
   * @param {string} name @param {string | null} text @returns {Trouble | null}
   */
  write(name, text) {
    this.unsaved.delete(name);
    if (text === null) {
      attempt(() => this.storage().removeItem(name));
      for (const [other, held] of [...this.unsaved]) this.write(other, held.text);
      return null;
    }
    const trouble = attempt(() => this.storage().setItem(name, text));
    if (trouble) this.unsaved.set(name, { text, trouble });
    return trouble;
  }
}

/** The record's JSON, unless it is damaged or from a later release. @param {string | null} text */
export function parseRecord(text) {
  try {
    const record = JSON.parse(text ?? "");
    return record.version === 1 ? record : null;
  } catch {
    return null;
  }
}

/** @param {() => unknown} change @returns {Trouble | null} */
function attempt(change) {
  try {
    change();
    return null;
  } catch (error) {
    return error instanceof Error && /quota/i.test(error.name) ? "full" : "blocked";
  }
}
