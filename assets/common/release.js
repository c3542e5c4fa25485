// @ts-check
// Waiting for the end of a press, so that nothing is redrawn from under the pointer.

/** Settles once every other listener has heard of the pointer's release. @returns {Promise<void>} */
export function nextRelease() {
  return new Promise((settle) => {
    for (const type of ["pointerup", "pointercancel"])
      addEventListener(type, () => setTimeout(settle), { once: true, capture: true });
  });
}
