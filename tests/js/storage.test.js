import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { backupText, restoreBackup } from "../../assets/app/backup.js";
import { LocalStore } from "../../assets/app/local-store.js";
import { MyNetworks } from "../../assets/app/my-networks.js";
import { storage } from "./storage.js";

const frozen = (name) => readFileSync(new URL(`../data/frozen/${name}`, import.meta.url), "utf8");
const on = (held) => new LocalStore(() => held);
const network = (title, code) => JSON.stringify({ version: 1, title, about: "", code, time: 1 });
const titles = (store) => new MyNetworks(store).list().map(({ title }) => title);

test("what does not fit is held, and stored once there is room", () => {
  const held = storage({ old: "12345" }, 8);
  const store = on(held);
  assert.deepEqual([store.write("new", "abcde"), store.read("new")], ["full", "abcde"]);
  assert.deepEqual(held.items, { old: "12345" });
  store.write("old", null);
  assert.deepEqual([held.items, store.unsaved.size], [{ new: "abcde" }, 0]);
});

test("where storage is blocked, work is held while the page is open", () => {
  const store = new LocalStore(() => {
    throw new Error("SecurityError");
  });
  assert.equal(store.write("pnc-network:a.0", network("A", "1.a")), "blocked");
  assert.deepEqual(titles(store), ["A"]);
});

test("the frozen records are listed, and damaged ones are passed over and left", () => {
  const { networks } = JSON.parse(frozen("storage-1.json"));
  const held = storage({ ...networks, "pnc-network:x.0": "{", "pnc-network:y.0": "null" });
  assert.deepEqual(titles(on(held)), ["Zoë's class"]);
  assert.equal(held.length, 3);
});

test("a bare code is wrapped, or left as it is where there is no room", () => {
  const roomy = storage({ "pnc-work:abc": "1.code", "pnc-work-order": "[]" });
  const [{ key, code }] = new MyNetworks(on(roomy)).list();
  assert.deepEqual([key, code, roomy.length], ["abc.0", "1.code", 1]);
  const full = storage({ "pnc-work:abc": "1.code" }, 10);
  assert.deepEqual([titles(on(full)), full.items], [[], { "pnc-work:abc": "1.code" }]);
});

test("renaming changes only the title, and deleting takes identical copies too", () => {
  const [a, b] = [network("A", "1.a"), network("B", "1.b")];
  const store = on(storage({ "pnc-network:1.0": a, "pnc-network:2.0": a, "pnc-network:3.0": b }));
  const networks = new MyNetworks(store);
  assert.deepEqual(
    networks.distinct("2.0").map(({ key }) => key),
    ["2.0", "3.0"],
  );
  networks.rename("3.0", "C");
  networks.remove("1.0");
  assert.deepEqual(store.under("pnc-"), { "pnc-network:3.0": network("C", "1.b") });
});

test("the frozen backup restores whole, twice adds nothing, and is saved again as it was", () => {
  const [text, held] = [frozen("backup-1.json"), storage()];
  assert.equal(restoreBackup(on(held), text), "Restored 3 items.");
  assert.match(restoreBackup(on(held), text), /already has everything/);
  assert.deepEqual(held.items, JSON.parse(text).records);
  held.items["pnc-progress:contest:CODE"] = "a secret";
  assert.deepEqual(JSON.parse(backupText(on(held))), JSON.parse(text));
});

test("a backup restores a talk of version 2 as it was stored", () => {
  const [records, held] = [JSON.parse(frozen("talk-storage-2.json")), storage()];
  assert.equal(restoreBackup(on(held), backupText(on(storage(records)))), "Restored 1 item.");
  assert.deepEqual(held.items, records);
});

test("restoring loses nothing that has been done since the backup", () => {
  const challenge = (answer, solved) => JSON.stringify({ version: 1, answer, solved });
  const [one, other] = ["pnc-progress:challenge:a", "pnc-progress:challenge:b"];
  const then = {
    "pnc-network:1.0": network("Then", "1.a"),
    [one]: challenge("w", "w"),
    [other]: challenge("x", ""),
  };
  const store = on(
    storage({
      "pnc-network:1.0": network("Now", "1.b"),
      [one]: challenge("y", ""),
      [other]: challenge("z", "z"),
    }),
  );
  restoreBackup(store, backupText(on(storage(then))));
  assert.deepEqual(titles(store).sort(), ["Now", "Then"]);
  assert.deepEqual(
    [store.read(one), store.read(other)],
    [challenge("y", "w"), challenge("z", "z")],
  );
});

test("another file, a newer backup and a full browser are named", () => {
  const [text, held] = [frozen("backup-1.json"), storage()];
  assert.match(restoreBackup(on(held), text.slice(0, -20)), /cut short/);
  assert.match(restoreBackup(on(held), frozen("scenario-1.json")), /not a PNC backup/);
  assert.match(restoreBackup(on(held), text.replace('"version": 1', '"version": 2')), /newer/);
  restoreBackup(on(held), '{"format": "pnc-backup", "version": 1, "records": {"other": "x"}}');
  assert.equal(held.length, 0);
  assert.match(restoreBackup(on(storage({}, 5)), text), /could not store 3/);
});
