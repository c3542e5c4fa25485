// For test_legible_networks.py: the words that a step paints on each canvas, and where.

(() => {
  const words = new Map();
  const { fillText, clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...box) {
    words.set(this.canvas, []);
    clearRect.apply(this, box);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const ink = this.measureText(text);
    words.get(this.canvas)?.push({
      text,
      x,
      y,
      size: Number(/([\d.]+)px/.exec(this.font)[1]),
      left: x - ink.actualBoundingBoxLeft,
      right: x + ink.actualBoundingBoxRight,
      top: y - ink.actualBoundingBoxAscent,
      bottom: y + ink.actualBoundingBoxDescent,
    });
    fillText.call(this, text, x, y);
  };

  /** Whether the bars' price line is one colour from end to end. */
  function isLineWhole(bars) {
    const { canvas, scene, bars: placed } = bars;
    if (!scene.moment.round) return true;
    const [first] = placed;
    const floor = first.y + first.h;
    const perHeight = (floor - first.start) / scene.timeline.graph.nodes[first.node].height;
    const y = Math.floor(floor - perHeight * scene.moment.round.height);
    const [x, w] = [Math.ceil(first.x), Math.floor(placed.at(-1).x - first.x)];
    const row = new Uint32Array(canvas.getContext("2d").getImageData(x, y, w, 1).data.buffer);
    return new Set(row).size === 1;
  }

  /** The picture at each step of the sale. */
  window.paintedSteps = async () => {
    const pictures = [];
    for (let step = 0; step <= document.querySelector(".pnc-scrubber").max; step++)
      pictures.push(await window.painted(step));
    return JSON.stringify(pictures); // far quicker to hand over than objects
  };

  /** The last pane, or Explain's network, once the layout has caught up with the window. */
  window.painted = async (step) => {
    const scrubber = document.querySelector(".pnc-scrubber");
    if (step !== null) {
      scrubber.value = step;
      scrubber.dispatchEvent(new Event("input", { bubbles: true }));
    }
    const root = [...document.querySelectorAll(".pnc-graph")].findLast((each) => each.clientWidth);
    const { view } = root;
    do await new Promise(requestAnimationFrame);
    while (view.width !== root.clientWidth || view.height !== root.clientHeight);
    const bars = root.closest(".pnc-pane")?.querySelector(".pnc-bars").bars;
    view.network.redraw();
    bars?.show(bars.scene);
    const { frame, look } = view;
    const { offsetLeft: left, offsetTop: top, offsetWidth, offsetHeight } = view.zoomButtons;
    return {
      radius: frame.radius,
      people: frame.graph.nodes.map(({ label, worth }, node) => ({
        name: label,
        at: [frame.xs[node], frame.ys[node]],
        value: look.texts?.[node] ?? worth,
        isLit: [1, 3].includes(look.states?.[node]),
        radius: frame.radiusOf(node),
      })),
      names: frame.names,
      links: frame.graph.edges,
      words: words.get(view.canvas),
      barWords: bars?.width ? words.get(bars.canvas) : [],
      isLineWhole: !bars?.width || isLineWhole(bars),
      zoomButtons: { left, top, right: left + offsetWidth, bottom: top + offsetHeight },
      hasZoomButtons: view.zoomButtons.checkVisibility({ visibilityProperty: true }),
    };
  };
})();
