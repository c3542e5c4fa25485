// The Streamlit component itself. It is sent with every page, so it only fetches main.js and waits.
// Where a host does not pass PNC's own routes on, it carries the same requests through Streamlit.

const RETRY_MILLISECONDS = 10_000;

function start() {
  const link = { number: 0, waiting: new Map(), trigger: null, turn: Promise.resolve() };

  /** One question at a time, as Streamlit keeps only the latest trigger. */
  link.ask = (question, signal) => {
    const asking = () =>
      new Promise((resolve, reject) => {
        const number = ++link.number;
        link.repeat = () => link.trigger("asked", { ...question, number });
        link.waiting.set(number, resolve);
        signal.throwIfAborted();
        signal.addEventListener("abort", () => reject(signal.reason));
        link.repeat();
      }).finally(() => {
        link.waiting.clear();
        link.repeat = null;
      });
    const answer = link.turn.then(asking);
    link.turn = answer.catch(() => {});
    return answer;
  };

  link.load = async (script) => {
    for (let tries = 0; ; tries++) {
      const address = new URL(link.scripts[script] + (tries ? `?try=${tries}` : ""), location.href);
      try {
        return await import(address);
      } catch {
        const signal = AbortSignal.timeout(RETRY_MILLISECONDS * 2 ** Math.min(tries, 4));
        const source = await link.ask({ script }, signal).catch(() => "");
        const type = "text/javascript";
        if (source) return import(URL.createObjectURL(new Blob([source], { type })));
      }
    }
  };
  return link;
}

export default async function ({ data: [data], parentElement, setTriggerValue }) {
  const link = (window.pncStreamlit ??= start());
  if ("answer" in data) return void link.waiting.get(data.number)?.(data.answer);
  const moved = link.parent !== parentElement;
  Object.assign(link, { trigger: setTriggerValue, parent: parentElement, scripts: data.scripts });
  if (moved) link.repeat?.(); // a change of page cuts a question short
  await (link.loading ??= link.load("app"));
  if (link.parent === parentElement) link.mount(data, parentElement);
}
