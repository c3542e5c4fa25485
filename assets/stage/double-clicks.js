// @ts-check
// A double click or a double tap counts once, whatever has come to lie under its second half.

const TAP_MILLISECONDS = 400;
const TAP_PIXELS = 24;

/** @param {HTMLElement} root  whose buttons this holds for */
export function ignoreDoubleClicks(root) {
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
    event.preventDefault();
    event.stopPropagation();
  };
  root.addEventListener("pointerdown", onpointerdown, true);
  root.addEventListener("click", onclick, true);
}
