// The offline player: the app's stage, with a choice of strategies and their revenues.

import { el } from "../common/dom.js";
import { fillWindow } from "../common/fill.js";
import { scoreList } from "../common/scores.js";
import { Stage } from "../stage/stage.js";

const data = JSON.parse(document.getElementById("pnc-data").textContent);
const stage = new Stage();

function chooser(label, chosen, ...first) {
  const options = data.runs.map((run, place) => new Option(run.title, place));
  const select = el("select", { onchange: () => play(0) }, ...first, ...options);
  select.value = chosen ?? "";
  return [select, el("label", {}, `${label} `, select)];
}

const [playing, playingLabel] = chooser("Strategy", data.playing);
const [versus, versusLabel] = chooser("Side by side with", data.versus, new Option("nothing", ""));

function play(step) {
  const runs = [playing, versus]
    .filter((select) => select.value)
    .map((select) => data.runs[select.value]);
  stage.update({ scene: `${playing.value} ${versus.value}`, graph: data.graph, runs, step });
}

const dark = matchMedia("(prefers-color-scheme: dark)");
function followTheme() {
  document.documentElement.dataset.pncTheme = dark.matches ? "dark" : "light";
  stage.measure();
}
dark.addEventListener("change", followTheme);
followTheme();

const header = el(
  "header",
  { class: "pnc pnc-player" },
  el("div", { class: "pnc-row" }, el("h1", {}, data.title), playingLabel, versusLabel),
  scoreList(data.scores),
  el("p", { class: "pnc-note" }, data.verdict),
);
document.body.append(header, el("main", {}, stage.root));
fillWindow(stage.root, document.body);
play(data.step);
