// Saving what is on the screen as a PNG, painted again at slide resolution.

import { el, saveFile } from "./dom.js";
import { themeOf } from "./theme.js";

const WIDTH = 3200;
const MARGIN = 12;

/**
 * `drawings` have a `root` and a `paintTo(ctx)`; `captions` are elements whose text and icons are
 * copied; `about` has the phrases that name the file.
 */
export function savePicture(drawings, captions = [], about = ["network"]) {
  const shown = (element) => element.getClientRects().length > 0;
  drawings = drawings.filter((each) => shown(each.root));
  captions = captions.filter(shown);
  const boxes = [...drawings.map((each) => each.root), ...captions].map((each) =>
    each.getBoundingClientRect(),
  );
  const [left, top] = ["left", "top"].map(
    (side) => Math.min(...boxes.map((box) => box[side])) - MARGIN,
  );
  const [right, bottom] = ["right", "bottom"].map(
    (side) => Math.max(...boxes.map((box) => box[side])) + MARGIN,
  );
  const scale = WIDTH / Math.max(right - left, bottom - top);
  const canvas = el("canvas", {
    width: Math.round((right - left) * scale),
    height: Math.round((bottom - top) * scale),
  });
  const ctx = canvas.getContext("2d");
  ctx.fillStyle = themeOf(drawings[0].root).paper;
  ctx.fillRect(0, 0, canvas.width, canvas.height);
  ctx.scale(scale, scale);
  ctx.translate(-left, -top);
  drawings.forEach((drawing, place) => {
    ctx.save();
    ctx.translate(boxes[place].left, boxes[place].top);
    ctx.beginPath();
    ctx.rect(0, 0, boxes[place].width, boxes[place].height);
    ctx.clip();
    drawing.paintTo(ctx);
    ctx.restore();
  });
  captions.forEach((caption) => copyText(ctx, caption));
  for (const caption of captions)
    [...caption.querySelectorAll(".pnc-icon")].filter(shown).forEach((each) => copyIcon(ctx, each));
  canvas.toBlob((blob) => saveFile(`${about.map(stem).filter(Boolean).join("-")}.png`, blob));
}

/** As `stem` in pnc/app/shared/downloads.py. @param {string} phrase */
function stem(phrase) {
  return (phrase.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []).join("-").slice(0, 60);
}

/** @param {CanvasRenderingContext2D} ctx @param {SVGSVGElement} icon */
function copyIcon(ctx, icon) {
  const { left, top, width } = icon.getBoundingClientRect();
  const { fill, stroke, strokeWidth, color } = getComputedStyle(icon);
  const path = new Path2D(icon.querySelector("path").getAttribute("d"));
  const scale = width / icon.viewBox.baseVal.width;
  ctx.save();
  ctx.transform(scale, 0, 0, scale, left, top);
  Object.assign(ctx, { fillStyle: fill, strokeStyle: color, lineWidth: parseFloat(strokeWidth) });
  if (fill !== "none") ctx.fill(path);
  if (stroke !== "none") ctx.stroke(path);
  ctx.restore();
}

// Word by word, where the browser put each, so that lines break as they do on the screen.
function copyText(ctx, caption) {
  const walker = document.createTreeWalker(caption, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  ctx.textBaseline = "middle";
  ctx.textAlign = "left";
  while (walker.nextNode()) {
    const text = walker.currentNode;
    const style = getComputedStyle(text.parentElement);
    ctx.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    ctx.fillStyle = style.color;
    for (const word of text.data.matchAll(/[^\s-]+-?|-/g)) {
      range.setStart(text, word.index);
      range.setEnd(text, word.index + word[0].length);
      const box = [...range.getClientRects()].at(-1);
      if (box) ctx.fillText(word[0], box.left, box.top + box.height / 2);
    }
  }
}
