import assert from "node:assert/strict";
import { test } from "node:test";

import { describeChange } from "../../assets/editor/changes.js";
import { withEdits } from "../../assets/editor/draft.js";
import { story } from "./no-story.js";

const node = (label) => ({ label, intrinsic: "0", x: 0, y: 0 });
const GRAPH = {
  nodes: [..."ABCDE"].map(node),
  edges: [{ from: 0, to: 1, weight: "1" }],
  partial: "",
  story,
};

for (const [edit, words] of [
  [{ do: "move", name: "A", x: 5, y: 5 }, ""],
  [{ do: "rename", name: "A", to: "Zoë" }, "A is now called Zoë."],
  [{ do: "value", name: "B", value: "2/3" }, "The intrinsic value of B is now 2/3."],
  [{ do: "remove", name: "A" }, "Deleted A."],
  [{ do: "blank" }, "The network is empty."],
])
  test(`the words for ${edit.do}`, () =>
    assert.equal(describeChange(GRAPH, withEdits(GRAPH, [edit])), words));
