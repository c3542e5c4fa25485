// The stage inside the app. Stepping sends nothing: the step goes with the tab's next request.

import { Stage } from "../stage/stage.js";
import { actOf } from "./menu.js";

export class LiveStage extends Stage {
  constructor(app, exportDialog) {
    super({ send: (action) => app.send(action), onstep: () => this.noteStep() });
    Object.assign(this, { app, exportDialog });
  }

  /** The open network can be exported, and its page adds a `menu` of choices. */
  menuLines() {
    if (!this.data.isWork) return super.menuLines();
    const lines = this.data.menu.map((choice) => ({ ...choice, act: actOf(choice, this.send) }));
    const about = "A picture or a table, for slides, handouts and problem sheets.";
    return [...lines, { title: "Export", about, act: () => this.exportDialog.open(this) }];
  }

  /** With `isWork` it shows the open network. `subject` goes back with each sale. */
  update(data) {
    // The tab's step and unanswered prices are newer than the reply.
    const sale = data.game && this.unansweredSale(data.game.id);
    const step = data.isWork ? (this.app.tab.work.step ?? undefined) : data.step;
    const seller = sale
      ? { ...data.seller, prices: sale.prices, revealed: sale.revealed }
      : data.seller;
    super.update({ ...data, step, seller });
    this.root.classList.toggle("pnc-unanswered", Boolean(sale));
    this.root.classList.toggle("pnc-has-menu", Boolean(data.isWork));
    this.noteStep();
  }

  unansweredSale(game) {
    const actions = this.app.tab.queue.map(({ action }) => action);
    return actions.findLast((action) => action?.sale?.game === game)?.sale;
  }

  onsale(change) {
    const { prices, revealed, trying = null, isWaiting } = this.seller;
    this.noteStep();
    if (change === "try" && !isWaiting) return;
    const { subject, game } = this.data;
    const sale = { game: game.id, prices, revealed, trying };
    this.app.send({ do: "sell", subject, sale }, { field: `sale ${subject} ${game.id}` });
    this.root.classList.add("pnc-unanswered");
  }

  noteStep() {
    if (!this.data.isWork) return;
    const isLatest = this.data.game && this.position === this.gamePosition();
    this.app.client.setStep(isLatest ? null : this.position);
    this.app.writeAddress();
  }
}
