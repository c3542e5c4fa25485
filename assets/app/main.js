// @ts-check
// Puts the browser's half together, once component.js has fetched it.

import { Countdown } from "../classroom/contest/countdown.js";
import { RoundPicture } from "../classroom/market/round-picture.js";
import { Slides } from "../classroom/room/slides.js";
import { Editor } from "../editor/editor.js";
import { Explain } from "../explain/explain.js";
import { TextSlide } from "../presenter/text-slide.js";
import { isFullScreen, leaveFullScreen } from "../stage/full-screen.js";
import { aboutDialog } from "./about-dialog.js";
import { App } from "./app.js";
import { Chart } from "./chart.js";
import { listenToControls, watchFocus } from "./controls.js";
import { ExportDialog } from "./export-dialog.js";
import { fitIntoFrame } from "./framed.js";
import { leadToOverview } from "./lessons-link.js";
import { LivePresenter } from "./live-presenter.js";
import { LiveQuestion } from "./live-question.js";
import { LiveStage } from "./live-stage.js";
import { Parts } from "./parts.js";
import { askToPersist, Picker } from "./picker.js";
import { followChosenScene } from "./scene-list.js";
import { ShareDialog } from "./share-dialog.js";
import { followTheme, watchStreamlit } from "./streamlit-page.js";
import { Welcome } from "./welcome.js";

const streamlit = /** @type {any} */ (window).pncStreamlit;
/** @type {App | LiveQuestion | undefined} */
let running;
/** @type {import("./connection.js").Carrier} */
const throughStreamlit = (body, signal) => streamlit.ask({ body }, signal);

/** @param {string} page */
function start(page) {
  const app = new App(throughStreamlit, page);
  const exports = new ExportDialog(app);
  const picker = new Picker(app);
  const parts = new Parts({
    stage: () => new LiveStage(app, exports),
    presenter: () => new LivePresenter(app),
    "text-slide": () => new TextSlide(),
    editor: () => new Editor(app),
    explain: () => new Explain(app),
    chart: () => new Chart(app, () => streamlit.load("plotly")),
    slides: () => new Slides(app),
    countdown: () => new Countdown(),
    "round-picture": () => new RoundPicture(),
    welcome: () => new Welcome(app),
  });
  const keepFocus = watchFocus(app.root);
  app.onview = ({ view, writes = {} }) => {
    parts.show(view?.parts ?? [], app.body);
    // Present goes full screen at the click, and earlier actions may yet be answered.
    const isAwaited = app.tab.queue.some((each) => each.action);
    const isStaged = app.body.querySelector(".pnc-stage, .pnc-projector");
    if (isFullScreen() && !isStaged && !isAwaited) leaveFullScreen();
    picker.refresh();
    keepFocus();
    followChosenScene(app.body);
    if (Object.keys(writes).length) askToPersist();
  };
  listenToControls(app, { picker, share: new ShareDialog(app), about: aboutDialog() });
  leadToOverview(app);
  watchStreamlit(() => app.reconnected());
  followTheme(() => parts.show(app.reply?.view?.parts ?? [], app.body));
  fitIntoFrame();
  return app;
}

/** @param {{ page: string }} data @param {HTMLElement} parent */
streamlit.mount = ({ page }, parent) => {
  running ??= page === "question" ? new LiveQuestion(throughStreamlit) : start(page);
  running.mount(page, parent);
};
