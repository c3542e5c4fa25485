// @ts-check
// Sends edits, and tells whoever sent each one how Python answered.

/** @import { App } from "../app/app.js" */
/** @import { EditorMessage } from "../types/editor.js" */
/** @typedef {(error: string) => void} Answered  The error is "" for an edit that was made. */

export class Sender {
  /** The latest refusal since anything was sent. */
  error = "";
  /** As Python gave them: what is being edited, and the name of its history. */
  target = { subject: "", history: "" };

  /** @param {App} app @param {(message: EditorMessage) => void} onsend */
  constructor(app, onsend) {
    this.app = app;
    this.onsend = onsend;
  }

  /** @param {EditorMessage} edit @param {Answered} answered */
  send(edit, answered = () => {}) {
    this.error = "";
    /** @param {string} error */
    const heard = (error) => {
      this.error = error || this.error;
      answered(error);
    };
    const action = { do: "edit", subject: this.target.subject, edit };
    this.app.send(action, { answered: heard, showsRefusal: true });
    this.onsend(edit);
  }

  /** @param {"undo" | "redo"} way */
  step(way) {
    this.error = "";
    this.app.send({ do: way, history: this.target.history });
  }

  /** @param {"undo" | "redo"} way */
  canStep(way) {
    return this.app.client.history(this.target.history)[way].length > 0;
  }

  /** @returns {EditorMessage[]} the edits that are still in the tab's queue */
  pending() {
    return this.app.tab.queue.flatMap(({ action }) =>
      action?.do === "edit" && action.subject === this.target.subject ? [action.edit] : [],
    );
  }
}
