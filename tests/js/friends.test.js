import assert from "node:assert/strict";
import { test } from "node:test";

import { labelsOf } from "../../assets/classroom/market/friends.js";

test("no two friends' circles say the same, and none looks like a value", () => {
  const names = ["#32", "#1234", "Max Ford", "Max Owen", "Maria", "Martin", "王芳"];
  assert.deepEqual(labelsOf(names), ["#32", "", "MF", "MO", "", "", "王芳"]);
});
