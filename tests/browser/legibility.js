// For test_scenes_fit.py: what on the page is cut off, covered or too small to read.

(() => {
  const LEAST_PIXELS = 11;
  const painted = new Set();

  // A canvas keeps no text, so each piece is judged as it is painted.
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y, most = Infinity) {
    const { a: scale, e: left, f: top } = this.getTransform();
    const ink = this.measureText(text);
    const size = (Number(/([\d.]+)px/.exec(this.font)[1]) * scale) / devicePixelRatio;
    if (size < LEAST_PIXELS - 0.1 || ink.width > most + 1) painted.add(`too small: ${text}`);
    const isInside =
      left + scale * (x - ink.actualBoundingBoxLeft) >= -1 &&
      top + scale * (y - ink.actualBoundingBoxAscent) >= -1 &&
      left + scale * (x + ink.actualBoundingBoxRight) <= this.canvas.width + 1 &&
      top + scale * (y + ink.actualBoundingBoxDescent) <= this.canvas.height + 1;
    if (!isInside) painted.add(`cut off: ${text}`);
    fillText.call(this, text, x, y, ...(most < Infinity ? [most] : []));
  };

  const all = (selector) =>
    [...document.querySelectorAll(selector)].filter((e) => e.getClientRects().length);
  const named = (part) => part.classList[0] ?? part.textContent;
  const frame = () => new Promise(requestAnimationFrame);

  function isInSight(part) {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    const middle = (left + right) / 2;
    return [top + 3, bottom - 3].every((y) => part.contains(document.elementFromPoint(middle, y)));
  }

  function faults() {
    const boxes = all(".pnc-slide, .pnc-caption, .pnc-head, .pnc-narration, .pnc-board");
    const main = document.querySelector("[data-testid=stMain]");
    const needed = ".pnc-narration, .pnc-surface, .pnc-board tr[aria-current=true], .pnc-steps > *";
    return [
      ...painted,
      ...[main, ...boxes]
        .filter((part) => part.scrollWidth > part.clientWidth + 2)
        .map((part) => `too wide: ${named(part)}`),
      ...all(".pnc-narration, .pnc-board")
        .filter((part) => part.scrollHeight > part.clientHeight + 2)
        .map((part) => `cut off: ${named(part)}`),
      ...all(needed)
        .filter((part) => !isInSight(part))
        .map((part) => `out of sight: ${named(part)}`),
      ...all(".pnc-surface")
        .filter((part) => part.clientHeight < 150)
        .map((part) => `too low: the network, at ${part.clientHeight}px`),
    ];
  }

  /** Waits for the layout to catch up with the window. */
  async function laidOut() {
    const box = () => JSON.stringify(all(".pnc-surface")[0].getBoundingClientRect());
    for (let calm = 0, last; calm < 3; last = box(), await frame())
      calm = box() === last ? calm + 1 : 0;
  }

  function goTo(cue) {
    const scrubber = document.querySelector(".pnc-scrubber"); // it is hidden at the start
    scrubber.value = cue;
    scrubber.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Every cue's faults, stepping from the top of the page. */
  async function faultsOfScene(cues, mustFit) {
    await laidOut();
    const main = document.querySelector("[data-testid=stMain]");
    goTo(0);
    main.scrollTop = 0;
    const found = mustFit && main.scrollHeight > main.clientHeight + 2 ? ["the page scrolls"] : [];
    for (const cue of [...Array(cues).keys()].slice(1).concat(0)) {
      painted.clear();
      goTo(cue);
      found.push(...faults().map((fault) => `cue ${cue}: ${fault}`));
    }
    return found;
  }

  Object.assign(window, { faultsOfScene });
})();
