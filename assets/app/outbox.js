// Messages to Python. Streamlit drops quick triggers, so each message is numbered and stays in
// the component's state until Python acknowledges it.

import { isIdle } from "./page.js";

const RESEND_MILLISECONDS = 1500;

export class Outbox {
  constructor() {
    Object.assign(this, {
      sender: Math.random().toString(36).slice(2),
      number: 0,
      sent: 0,
      waiting: [],
    });
    // Only while nothing runs: a resend would interrupt the very run that is answering.
    setInterval(() => this.waiting.length && isIdle() && this.flush(), RESEND_MILLISECONDS);
  }

  send(message) {
    this.waiting.push({ ...message, number: ++this.number });
    this.flush();
  }

  flush() {
    this.setState?.("outbox", { sender: this.sender, sent: ++this.sent, messages: this.waiting });
  }

  acknowledge([sender, number]) {
    if (sender === this.sender)
      this.waiting = this.waiting.filter((message) => message.number > number);
  }
}
