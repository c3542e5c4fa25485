// @ts-check
// One file that holds a browser's networks, talks, homework, ticks and experiments.
// docs/storage.md has the format.

/** @import { LocalStore } from "./local-store.js" */

import { parseRecord } from "./local-store.js";

const FORMAT = "pnc-backup";
const VERSION = 1;
const LISTED = ["pnc-network:", "pnc-talk:", "pnc-homework:"]; // of which two versions can stand side by side
const SAVED = [
  ...LISTED,
  "pnc-work:",
  "pnc-progress:challenge:",
  "pnc-progress:experiment:", // not a room's records, whose secret runs the room
];

/** @param {LocalStore} store */
export function backupText(store) {
  const records = Object.assign({}, ...SAVED.map((prefix) => store.under(prefix)));
  return JSON.stringify({ format: FORMAT, version: VERSION, records }, null, 1);
}

/**
 * Add what the file holds to the browser, losing nothing that is there. Returns what to say.
 * @param {LocalStore} store @param {string} text
 */
export function restoreBackup(store, text) {
  let file;
  try {
    file = JSON.parse(text);
  } catch {
    return "This is not a PNC backup, or it was cut short. Nothing has changed.";
  }
  if (file?.format !== FORMAT || typeof file.records !== "object" || !file.records)
    return "This is not a PNC backup. Open a network's file on Build, and a talk's on Teach.";
  if (file.version !== VERSION) return "This backup is from a newer PNC. Upgrade PNC to open it.";
  let [added, unkept] = [0, 0];
  for (const [name, record] of Object.entries(file.records)) {
    if (typeof record !== "string" || !SAVED.some((prefix) => name.startsWith(prefix))) continue;
    const change = merged(store, name, record);
    if (change && store.write(...change)) unkept++;
    else if (change) added++;
  }
  const done = `Restored ${added} ${added === 1 ? "item" : "items"}.`;
  if (unkept) return `${done} This browser could not store ${unkept} more, so keep the file.`;
  return added ? done : "This browser already has everything in that backup.";
}

/**
 * What to write for one of the file's records, if anything.
 * @param {LocalStore} store @param {string} name @param {string} text @returns {[string, string] | null}
 */
function merged(store, name, text) {
  const held = store.read(name);
  const [theirs, ours] = [parseRecord(text), parseRecord(held)];
  const prefix = LISTED.find((each) => name.startsWith(each));
  if (prefix) {
    const all = Object.values(store.under(prefix)).map(parseRecord);
    if (all.some((each) => each?.code === theirs?.code && each?.title === theirs?.title))
      return null;
    const spare = `${name.split(".")[0]}.${Math.random().toString(16).slice(2, 10)}`;
    return [held === null ? name : spare, text];
  }
  if (held === null) return [name, text];
  const gainsTick = theirs?.solved && ours && !ours.solved;
  return gainsTick ? [name, JSON.stringify({ ...ours, solved: theirs.solved })] : null;
}
