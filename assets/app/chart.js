// @ts-check
// A plotly chart of Python's, in the page's colours.

/** @import { App } from "./app.js" */
/**
 * @typedef {object} ChartView
 * @property {{ data: object[], layout: any }} figure
 * @property {string} label
 * @property {string} fileName
 * @property {import("./tab.js").Action} [opens]  sent at a click on a mark, with the mark's `place`
 */

import { el } from "../common/dom.js";
import { nextRelease } from "../common/release.js";
import { themeOf } from "../common/theme.js";

/** @type {Promise<unknown> | undefined} */
let loading;

export class Chart {
  root = el("div", { class: "pnc-chart" });
  filling = null;
  /** @type {ChartView | undefined} */
  data = undefined;
  /** What has been drawn: the figure, the text's colour and the width. @type {unknown[]} */
  drawn = [];
  /** A press has begun that has neither opened a mark nor turned into a scroll. */
  isPressed = false;
  /** Settles when the press is over. Until then no mark may move from under it. */
  released = Promise.resolve();

  /** @param {App} app @param {() => Promise<unknown>} loadPlotly */
  constructor(app, loadPlotly) {
    this.app = app;
    loading ??= app.whileBusy(loadPlotly());
    new ResizeObserver(() => requestAnimationFrame(() => this.#draw())).observe(this.root);
    // plotly reports a tap twice, and a finger that scrolls the page as a click.
    this.root.addEventListener("pointerdown", ({ button }) => {
      this.isPressed = button === 0;
      if (this.isPressed) this.released = nextRelease();
    });
    this.root.addEventListener("pointercancel", () => (this.isPressed = false));
  }

  /** @param {ChartView} data */
  update(data) {
    this.data = data;
    this.root.style.height = `${data.figure.layout.height}px`;
    this.#draw();
  }

  async #draw() {
    await loading;
    await this.released;
    const { root, data } = this;
    if (!data || !root.clientWidth) return;
    const theme = themeOf(root);
    const wanted = [data.figure, theme.ink, root.clientWidth];
    if (wanted.every((each, place) => each === this.drawn[place])) return;
    this.drawn = wanted;
    const { data: traces, layout } = structuredClone(data.figure); // plotly writes in what it is given
    const config = {
      displaylogo: false,
      modeBarButtons: [["toImage"]],
      toImageButtonOptions: { filename: data.fileName, format: "svg" },
    };
    const template = { layout: colours(theme) };
    const { Plotly } = /** @type {any} */ (window);
    const plot = await Plotly.react(
      root,
      traces,
      { ...layout, width: root.clientWidth, template },
      config,
    );
    nameAsOneImage(root, data.label);
    plot.removeAllListeners("plotly_click");
    if (data.opens) plot.on("plotly_click", this.#open.bind(this, data.opens));
  }

  /**
   * The first point is the one that the tooltip names.
   * @param {import("./tab.js").Action} action @param {{ points: { customdata: number }[] }} click
   */
  #open(action, { points }) {
    if (this.isPressed) this.app.send({ ...action, place: points[0].customdata });
    this.isPressed = false;
  }
}

/**
 * plotly draws in layers, each of which a screen reader would read as an image of axis ticks.
 * Its camera lies outside them, and stays a button.
 * @param {HTMLElement} root @param {string} label
 */
function nameAsOneImage(root, label) {
  const [image, ...others] = root.querySelectorAll("svg");
  Object.assign(image, { role: "img", ariaLabel: `Chart: ${label}` });
  for (const each of [...image.children, ...others]) each.ariaHidden = "true";
  root.querySelector(".modebar-btn")?.setAttribute("aria-label", `Save picture: ${label}`);
}

/** @param {ReturnType<typeof themeOf>} theme */
function colours({ paper, ink, soft, edge, owner, family }) {
  const axis = {
    automargin: true,
    color: soft,
    gridcolor: owner,
    zerolinecolor: edge,
    title: { standoff: 18 },
  };
  return {
    paper_bgcolor: paper,
    plot_bgcolor: paper,
    font: { color: ink, family },
    xaxis: { ...axis, showgrid: false, zeroline: false, title: { standoff: 8 } },
    yaxis: axis,
    hoverlabel: { bgcolor: paper, bordercolor: edge, font: { color: ink, family } },
    modebar: { bgcolor: "transparent", color: soft, activecolor: ink },
  };
}
