// @ts-check
// A double click or a double tap counts once, whatever has come to lie under its second half.

const TAP_MILLISECONDS = 400;
const TAP_PIXELS = 24;

/** @param {HTMLElement} root @param {string} [only]  a selector, if it is not for all its buttons */
export function ignoreDoubleClicks(root, only) {
  /** @type {PointerEvent | undefined} */
  let last;
  let isSecondTap = false; // not every browser counts taps in `detail`
  /** @param {PointerEvent} event */
  const onpointerdown = (event) => {
    isSecondTap =
      event.pointerType === "touch" &&
      last !== undefined &&
      event.timeStamp - last.timeStamp < TAP_MILLISECONDS &&
      Math.hypot(event.screenX - last.screenX, event.screenY - last.screenY) < TAP_PIXELS;
    last = event;
  };
  /** @param {MouseEvent} event */
  const onclick = (event) => {
    const isByKeyboard = event.detail === 0;
    if (isByKeyboard || (event.detail < 2 && !isSecondTap)) return;
    if (only && !(event.target instanceof Element && event.target.closest(only))) return;
    event.preventDefault();
    event.stopPropagation();
  };
  root.addEventListener("pointerdown", onpointerdown, true);
  root.addEventListener("click", onclick, true);
}
