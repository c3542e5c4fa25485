// The browser's half of pnc/ui/bridge.py. Parts outlive their Streamlit components, so a rerun or
// a page switch attaches the same canvas again instead of making a new one.

import { fillWindow } from "../common/fill.js";
import { Editor } from "../editor/editor.js";
import { leaveFullScreen } from "../stage/controls.js";
import { Stage } from "../stage/stage.js";
import { Keeper } from "./keeper.js";
import { Outbox } from "./outbox.js";
import { followTheme, keepHistoryShort, pageContent, writeStep } from "./page.js";

const STEP_REPORT_MILLISECONDS = 300;

function makeStage({ send }) {
  let timer;
  const report = () =>
    stage.root.isConnected && send({ do: "step", step: stage.position, scene: stage.data.scene });
  const onstep = (step) => {
    if (stage.data.addressed) writeStep(step);
    clearTimeout(timer);
    timer = setTimeout(report, STEP_REPORT_MILLISECONDS);
  };
  const stage = new Stage({ send, onstep });
  // Reaching for a link or the Share button must not outrun the report.
  document.addEventListener("pointerover", ({ target }) => {
    if (!timer || stage.root.contains(target)) return;
    timer = clearTimeout(timer);
    report();
  });
  return stage;
}

const KINDS = {
  stage: makeStage,
  editor: (link) => new Editor(link),
  keeper: (link) => new Keeper(link),
};

const mounts = new Map();
const parcels = new Map(); // bulky data, sent apart so that Streamlit resends it only when it changes

function deliver(mount) {
  const { data } = mount;
  const wanted = Object.entries(data?.parcels ?? {}).map(([name, id]) => [
    name,
    parcels.get(`${data.key} ${name}`),
    id,
  ]);
  if (!data || wanted.some(([, parcel, id]) => parcel?.id !== id)) return;
  const { run, versus, ...rest } = Object.fromEntries(
    wanted.map(([name, parcel]) => [name, parcel.content]),
  );
  mount.data = null;
  // Only now, or the editor would drop an edit from its draft before the graph that holds it came.
  mount.outbox.acknowledge(data.acknowledged);
  mount.part.update({ ...data.content, ...rest, runs: [run, versus].filter(Boolean) });
}

function receive({ data, parentElement, setStateValue }) {
  followTheme();
  if (data.kind === "parcel") {
    if (parcels.get(data.key)?.id !== data.id)
      parcels.set(data.key, { id: data.id, content: JSON.parse(data.json) });
    mounts.forEach(deliver);
    return undefined;
  }
  if (!mounts.has(data.key)) {
    const outbox = new Outbox();
    const part = KINDS[data.kind]({
      send: (message) => outbox.send(message),
      pending: () => outbox.waiting,
    });
    mounts.set(data.key, { outbox, part });
  }
  const mount = mounts.get(data.key);
  const { root } = mount.part;
  mount.data = data;
  mount.outbox.setState = setStateValue;
  if (root.parentNode !== parentElement) {
    parentElement.append(root);
    mount.filler?.disconnect();
    mount.filler = fillWindow(root, pageContent());
  }
  deliver(mount);
  return () => {
    if (root.parentNode !== parentElement) return; // already attached elsewhere
    root.remove();
    mount.outbox.setState = null;
    setTimeout(() => document.querySelector(".pnc-stage") || leaveFullScreen(), 1000);
  };
}

keepHistoryShort();
window.pncReceive = receive;
dispatchEvent(new Event("pnc-ready"));
