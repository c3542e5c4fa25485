// Written by `python -m tests.js.mirror` from Python's types. Change those, not this.
import type { RunView } from "./views.js";

export interface SentAnswer {
  question: string;
  buys: boolean;
  serial: number;
  receipt?: string;
}

export interface Ticket {
  version: 1 | 2 | 3;
  code: string;
  token: string;
  nickname: string;
  heat: string;
  prices: string[];
  submitted: boolean;
  receipt?: string;
  answer?: SentAnswer | null;
}

export interface PhoneRequest {
  page: "join";
  code: string;
  ticket?: Ticket | null;
  new_nickname?: string | null;
}

export interface SellerSeat {
  kind: "contest";
  nickname: string;
  shown_as: string;
  may_rename: boolean;
  says: string;
  game: string;
  open: boolean;
  seconds: number | null;
  entry: string[] | null;
  receipt: string;
  missed: boolean;
  graph: string;
  sale_map: string;
}

export interface Friend {
  name: string;
  owns: boolean;
  says: string;
}

export interface Person {
  title: string;
  owns: boolean;
  value: string;
  made_of: string;
  friends_title: string;
  friends: Friend[];
}

export interface Question {
  key: string;
  title: string;
  gain: string;
}

export interface BuyerSeat {
  kind: "market";
  nickname: string;
  shown_as: string;
  may_rename: boolean;
  says: string;
  open: boolean;
  place: string;
  receipt?: string;
  is_pending?: boolean;
  person?: Person | null;
  question?: Question | null;
  answer?: SentAnswer | null;
  uncounted?: string;
  advice?: string;
}

export interface PhoneView {
  error: string;
  room?: "ended" | "found" | "missing";
  seat?: SellerSeat | BuyerSeat | null;
}

export interface TallyRow {
  figure: string;
  label: string;
  length: number;
  marks: [string, string][];
  start?: number;
  striped?: number;
  tone?: "computer" | "hollow" | "loss" | "model" | "student";
}

export interface Finding {
  isPaired?: boolean;
  key?: (["computer" | "hollow" | "loss" | "model" | "student", string])[];
  rows?: TallyRow[];
  run?: RunView;
  says: string;
  title: string;
}

export interface Pictured {
  state: "buying" | "owner" | "waiting";
  text: string;
  was: string | null;
}

export interface PictureView {
  description: string;
  people: Pictured[];
  ringMeans: string;
  ringed: number[];
}
