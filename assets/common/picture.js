// Saving what is on the screen as a PNG, painted again at slide resolution.

import { el } from "./dom.js";
import { themeOf } from "./theme.js";

const WIDTH = 3200;
const MARGIN = 12;

/** `drawings` have a `root` and a `paintTo(ctx)`; `captions` are elements whose text is copied. */
export function savePicture(drawings, captions = []) {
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
  canvas.toBlob((blob) => {
    const href = URL.createObjectURL(blob);
    el("a", { href, download: "pnc.png" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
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
