// The stage inside the app: it tells the address bar and the server which step it is at.

import { Stage } from "../stage/stage.js";
import { writeStep } from "./page.js";

const REPORT_MILLISECONDS = 300;

export class LiveStage extends Stage {
  constructor({ send }) {
    super({ send, onstep: () => this.stepped() });
    // Reaching for a link or the Share button must not outrun the report.
    const hurry = ({ target }) => this.timer && !this.root.contains(target) && this.report();
    document.addEventListener("pointerover", hurry);
  }

  update(data) {
    // A restarted server knows nothing of the steps taken while it was away.
    const before = this.data;
    const resumed =
      before && data.session !== before.session && data.runs[0].id === before.runs[0].id;
    super.update(resumed ? { ...data, step: this.position } : data);
    if (resumed) this.stepped();
  }

  stepped() {
    if (this.data.addressed) writeStep(this.position);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.report(), REPORT_MILLISECONDS);
  }

  report() {
    this.timer = clearTimeout(this.timer);
    if (this.root.isConnected)
      this.send({ do: "step", step: this.position, scene: this.data.scene });
  }
}
