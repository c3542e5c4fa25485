import assert from "node:assert/strict";
import { test } from "node:test";

import { ignoreDoubleClicks } from "../../assets/stage/double-clicks.js";

/** How many of the presses get through. */
function counted(...presses) {
  const listeners = {};
  ignoreDoubleClicks({ addEventListener: (type, listener) => (listeners[type] = listener) });
  return presses.filter(({ detail = 1, ...press }) => {
    let passes = true;
    if (detail) listeners.pointerdown({ screenX: 0, screenY: 0, timeStamp: 0, ...press });
    listeners.click({ detail, preventDefault() {}, stopPropagation: () => (passes = false) });
    return passes;
  }).length;
}

const tap = (timeStamp, screenX = 0) => ({ pointerType: "touch", timeStamp, screenX });

test("a double click counts once, and so does a double tap that the browser does not count", () => {
  assert.equal(counted({ pointerType: "mouse" }, { pointerType: "mouse", detail: 2 }), 1);
  assert.equal(counted(tap(0), tap(200, 5)), 1);
});

test("a later tap, a tap elsewhere and a key all count", () => {
  assert.equal(counted(tap(0), tap(600)), 2);
  assert.equal(counted(tap(0), tap(200, 80)), 2);
  assert.equal(counted(tap(0), tap(200), { detail: 0 }), 2);
});
