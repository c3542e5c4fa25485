// Written by `python -m tests.js.mirror` from Python's types. Change those, not this.
import type { RunView } from "./views.js";

export interface Ticket {
  version: 1 | 2;
  code: string;
  token: string;
  nickname: string;
  heat: string;
  prices: string[];
  submitted: boolean;
  receipt?: string;
}

export interface PhoneRequest {
  page: "join";
  code: string;
  ticket?: Ticket | null;
  new_nickname?: string | null;
}

export interface Seat {
  nickname: string;
  shown_as: string;
  game: string;
  open: boolean;
  seconds: number | null;
  entry: string[] | null;
  receipt: string;
  may_rename: boolean;
  missed: boolean;
  says: string;
}

export interface PhoneView {
  error: string;
  room?: "ended" | "found" | "missing";
  seat?: Seat | null;
  graph?: string;
  game?: string;
}

export interface TallyRow {
  figure: string;
  label: string;
  length: number;
  marks: [string, string][];
}

export interface Finding {
  rows?: TallyRow[];
  run?: RunView;
  says: string;
  title: string;
}
