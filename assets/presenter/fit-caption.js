// @ts-check
// Shrinks a caption until all of it shows, since a clicker cannot scroll it.

const LEAST_FORMULA_PIXELS = 9;
const LEAST_TEXT_PIXELS = 14;
const STEP = 0.95;

/** @param {Element} element */
const fontPixels = (element) => parseFloat(getComputedStyle(element).fontSize);

/** What does not fit even at the least size is left to scroll. @param {HTMLElement} caption */
export function fitCaption(caption) {
  const formulas = [...caption.querySelectorAll("math")];
  caption.style.removeProperty("font-size");
  if (!caption.clientWidth) return;

  const mostHeight = parseFloat(getComputedStyle(caption).maxHeight) || Infinity;
  const isTooTall = () => caption.scrollHeight > mostHeight + 1;
  narrow(formulas, caption);
  while (isTooTall() && fontPixels(caption) * STEP >= LEAST_TEXT_PIXELS) {
    caption.style.fontSize = `${fontPixels(caption) * STEP}px`;
    narrow(formulas, caption);
  }
}

/**
 * Shrinks each formula that is wider than its line.
 * @param {MathMLElement[]} formulas @param {HTMLElement} caption
 */
export function narrow(formulas, caption, leastPixels = LEAST_FORMULA_PIXELS) {
  for (const formula of formulas) formula.style.removeProperty("--pnc-fit");
  const fits = formulas.map((formula) => {
    const line = formula.closest("p, li") ?? caption;
    const width = formula.getBoundingClientRect().width;
    if (width <= line.clientWidth + 1) return 1;
    const fit = (0.97 * line.clientWidth) / width; // small letters are wider than their share
    return Math.min(1, Math.max(fit, leastPixels / fontPixels(formula)));
  });
  formulas.forEach((formula, place) => formula.style.setProperty("--pnc-fit", `${fits[place]}`));
}
