// The offline player: the app's stage, with a choice of strategies and, on request, their revenues.

import { button, el, setText } from "../common/dom.js";
import { fillWindow } from "../common/fill.js";
import { followSystemTheme } from "../common/system-theme.js";
import { Outcome } from "../presenter/outcome.js";
import { Stage } from "../stage/stage.js";

const data = JSON.parse(document.getElementById("pnc-data").textContent);
const [SELLER, PROOF] = ["seller", "proof"];
const stage = new Stage({ onprices: (prices) => (data.prices = prices), intercept });
const outcome = new Outcome();
const compare = button("", ({ detail }) => detail < 2 && reveal(!outcome.isShown));

function reveal(shown) {
  if (shown) outcome.show(data.outcome);
  else outcome.hide();
  setText(compare, shown ? "Hide the revenues" : "Compare revenues");
}

/** One click past the end of the sale answers the question. */
function intercept(way) {
  const asked = way === "next" && stage.position === stage.end && !compare.hidden;
  if (asked) reveal(true);
  return asked;
}

function chooser(label, chosen, first, last = []) {
  const options = data.runs.map((run, place) => new Option(run.title, place));
  const select = el("select", { onchange: () => play() }, ...first, ...options, ...last);
  select.value = chosen ?? "";
  return [select, el("label", {}, `${label} `, select)];
}

const [playing, playingLabel] = chooser(
  "Strategy",
  data.proof ? PROOF : data.playing,
  data.proof ? [new Option(`Proof: ${data.proof.title}`, PROOF)] : [],
  data.game ? [new Option("Be the seller", SELLER)] : [],
);
const [versus, versusLabel] = chooser("Side by side with", data.versus, [
  new Option("nothing", ""),
]);

/** As on Play, a sale cannot stand beside itself. The seller's game is the visitor's own prices. */
function offerRivals() {
  const played = data.runs[playing.value]?.strategy ?? "own";
  for (const option of versus.options)
    option.hidden = option.disabled = data.runs[option.value]?.strategy === played;
  if (versus.selectedOptions[0]?.disabled) versus.value = "";
}

/** Another strategy starts afresh. Changing only what is beside it keeps the round. */
function play(step) {
  const { graph, game, prices } = data;
  offerRivals();
  const runs = [playing, versus].flatMap((select) => data.runs[select.value] ?? []);
  const viewVersion = playing.value;
  const selling = playing.value === SELLER;
  const seller = { prices, revealed: step !== undefined && data.revealed };
  const proof = playing.value === PROOF && data.proof;
  compare.hidden = selling || Boolean(proof); // it would give the game away
  versusLabel.hidden = Boolean(proof);
  reveal(outcome.isShown && !compare.hidden);
  if (proof)
    stage.update({ ...proof.script, viewVersion, graph, runs: [proof.run], step: step ?? 0 });
  else if (selling) stage.update({ viewVersion, graph, runs, step, game, seller });
  else stage.update({ viewVersion, graph, runs, step: step ?? 0 });
}

followSystemTheme(() => stage.measure());
const header = el(
  "header",
  { class: "pnc pnc-player pnc-row" },
  ...document.querySelectorAll(".pnc-home"),
  el("h1", {}, data.title),
  playingLabel,
  versusLabel,
  compare,
);
document.body.append(header, el("main", {}, outcome.root, stage.root));
fillWindow(stage.root, document.body);
play(data.step);
