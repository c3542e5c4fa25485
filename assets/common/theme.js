// Canvas colours, read from the same CSS variables that colour the markup.

export const LEAST_PIXELS = 11; // of any writing

export function themeOf(element) {
  const style = getComputedStyle(element);
  const colour = (name) => style.getPropertyValue(`--pnc-${name}`).trim();
  return {
    paper: colour("paper"),
    ink: colour("ink"),
    soft: colour("soft"),
    line: colour("line"),
    edge: colour("edge"),
    owner: colour("owner"),
    fall: colour("fall"),
    buying: colour("buying"),
    buyingLine: colour("buying-line"),
    accent: colour("accent"),
    onBright: "#14181f",
    family: style.fontFamily,
    zoom: parseFloat(style.fontSize) / 16 || 1,
  };
}

export function font(theme, size, weight = 400) {
  return `${weight} ${size.toFixed(1)}px ${theme.family}`;
}

export function prefersStillness() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
