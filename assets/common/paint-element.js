// @ts-check
// Copies an element's text, icons and plain boxes to a canvas, where the browser has put them.

/** Text for screen readers alone is no part of a picture. @param {Element} element */
export function isSeen(element) {
  const { display, visibility } = getComputedStyle(element);
  return display !== "none" && visibility === "visible" && !element.closest(".pnc-unseen");
}

/** @param {CanvasRenderingContext2D} ctx @param {Element} element */
export function paintElement(ctx, element) {
  if (!isSeen(element)) return;
  if (element instanceof SVGSVGElement) return copyIcon(ctx, element);
  const [style, box] = [getComputedStyle(element), element.getBoundingClientRect()];
  ctx.save();
  copyBox(ctx, style, box);
  if (element.matches(".pnc-scores > li")) copyScoreBar(ctx, style, box);
  if (element.matches(".pnc-coin")) copyCoin(ctx, element, style, box);
  if (style.overflowY !== "visible") {
    ctx.beginPath();
    ctx.rect(box.left, box.top, box.width, box.height);
    ctx.clip();
  }
  // A table's head goes last, as it stays over the rows that scroll.
  const children = [...element.childNodes];
  for (const child of element.matches("table") ? children.reverse() : children)
    if (child instanceof Element) paintElement(ctx, child);
    else if (child instanceof Text) copyText(ctx, child, style);
  ctx.restore();
}

/** @param {CanvasRenderingContext2D} ctx @param {CSSStyleDeclaration} style @param {DOMRect} box */
function copyBox(ctx, style, { left, top, bottom, width, height }) {
  ctx.fillStyle = style.backgroundColor;
  ctx.beginPath();
  ctx.roundRect(left, top, width, height, parseFloat(style.borderRadius) || 0);
  ctx.fill();
  if (parseFloat(style.borderTopWidth)) return; // a whole frame marks a control
  const [under, beside] = [style.borderBottomWidth, style.borderLeftWidth].map(parseFloat);
  ctx.fillStyle = style.borderBottomColor;
  ctx.fillRect(left, bottom - under, width, under);
  ctx.fillStyle = style.borderLeftColor;
  ctx.fillRect(left, top, beside, height);
}

/**
 * common.css draws these as gradients, which a canvas cannot be given.
 * @param {CanvasRenderingContext2D} ctx @param {CSSStyleDeclaration} style @param {DOMRect} box
 */
function copyScoreBar(ctx, style, { left, bottom, width }) {
  const height = 0.35 * parseFloat(style.fontSize);
  const share = parseFloat(style.getPropertyValue("--length")) / 100;
  ctx.fillStyle = style.getPropertyValue("--pnc-owner");
  ctx.fillRect(left, bottom - height, width, height);
  ctx.fillStyle = style.getPropertyValue("--colour");
  ctx.fillRect(left, bottom - height, share * width, height);
}

/**
 * The rim of a coin in the key, and what proof.css draws in it as a gradient.
 * @param {CanvasRenderingContext2D} ctx @param {Element} coin
 * @param {CSSStyleDeclaration} style @param {DOMRect} box
 */
function copyCoin(ctx, coin, style, { left, top, right, bottom, width, height }) {
  ctx.strokeStyle = ctx.fillStyle = style.borderTopColor;
  ctx.lineWidth = 3; // the outer half is clipped away
  ctx.clip(); // to the outline that copyBox has traced
  ctx.stroke();
  ctx.globalAlpha = 0.4;
  if (coin.matches(".pnc-coin-partly")) ctx.fillRect(left, top + height / 2, width, height);
  ctx.globalAlpha = 1;
  ctx.lineWidth = 1.5;
  if (coin.matches(".pnc-coin-lost")) ctx.stroke(new Path2D(`M${left} ${bottom}L${right} ${top}`));
}

/** @param {CanvasRenderingContext2D} ctx @param {SVGSVGElement} icon */
function copyIcon(ctx, icon) {
  const { left, top, width } = icon.getBoundingClientRect();
  const { fill, stroke, strokeWidth, color } = getComputedStyle(icon);
  const path = new Path2D(icon.querySelector("path")?.getAttribute("d") ?? "");
  const scale = width / icon.viewBox.baseVal.width;
  ctx.save();
  ctx.transform(scale, 0, 0, scale, left, top);
  Object.assign(ctx, { fillStyle: fill, strokeStyle: color, lineWidth: parseFloat(strokeWidth) });
  if (fill !== "none") ctx.fill(path);
  if (stroke !== "none") ctx.stroke(path);
  ctx.restore();
}

/**
 * Word by word, so that lines break as they do on the screen.
 * @param {CanvasRenderingContext2D} ctx @param {Text} text @param {CSSStyleDeclaration} style
 */
function copyText(ctx, text, style) {
  const range = document.createRange();
  ctx.textBaseline = "middle";
  ctx.textAlign = "left";
  ctx.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  ctx.fillStyle = style.color;
  for (const word of text.data.matchAll(/[^\s-]+-?|-/g)) {
    range.setStart(text, word.index);
    range.setEnd(text, word.index + word[0].length);
    const box = [...range.getClientRects()].at(-1);
    if (box) ctx.fillText(word[0], box.left, box.top + box.height / 2);
  }
}
