// Saving what is on the screen as a PNG, painted again at slide resolution.

import { el, saveFile } from "./dom.js";
import { isSeen, paintElement } from "./paint-element.js";
import { themeOf } from "./theme.js";

const WIDTH = 3200;
const MARGIN = 12;

/**
 * `drawings` have a `root` and a `paintTo(ctx)`; `captions` are elements that are copied as they
 * show; `about` has the phrases that name the file.
 */
export function savePicture(drawings, captions = [], about = ["network"]) {
  const shown = (element) => element.getClientRects().length > 0 && isSeen(element);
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
  for (const caption of captions) paintElement(ctx, caption);
  canvas.toBlob((blob) => saveFile(`${about.map(stem).filter(Boolean).join("-")}.png`, blob));
}

/** As `stem` in pnc/app/shared/downloads.py. @param {string} phrase */
function stem(phrase) {
  return (phrase.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []).join("-").slice(0, 60);
}
