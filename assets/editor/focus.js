// @ts-check
// Keeps the keyboard's place in the editor when the control that it is on goes away.

const AREAS = ".pnc-sheet, .pnc-drawing";

/**
 * Call it before a change, and call what it returns afterwards. A lost focus goes to the table or
 * the picture that held it, and not to a field, which would bring up a phone's keyboard.
 * @param {HTMLElement} editor
 */
export function holdFocus(editor) {
  const held = document.activeElement;
  const area = editor.contains(held) ? held?.closest(AREAS) : null;
  return () => {
    if (!(area instanceof HTMLElement) || held?.getClientRects().length) return;
    area.tabIndex = -1;
    area.focus({ preventScroll: true });
  };
}
