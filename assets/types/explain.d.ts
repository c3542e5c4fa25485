// Written by `python -m tests.js.mirror` from Python's types. Change those, not this.
import type { GraphView, Score } from "./views.js";

export type Topic = "cost" | "error" | "patience" | "prices" | "regret" | "value" | "what-if" | "why";

export interface Placed {
  share: number;
  text: string;
}

export interface PointView {
  amount: Placed;
  bound: Placed;
  revenues: Placed[];
}

export interface Series {
  colour: string;
  title: string;
}

export interface CurveView {
  axis: string;
  kind: string;
  line: "dotted" | "none" | "solid";
  measure: string;
  points: PointView[];
  says: string;
  series: Series[];
  ticks: Placed[];
}

export interface NoteView {
  isLoss: boolean;
  lines: string[];
  node: number;
  short: string;
}

export interface SaleEndView {
  amounts: string[];
  caption: string;
  header: string[];
  key: string;
  moral: string;
  notes: NoteView[];
  owners: boolean[];
  rows: string[][];
  shortKey: string;
  totals: Score[];
}

export interface AssumptionView {
  allPrices?: string;
  byCost?: CurveView;
  byStock?: CurveView;
  guide?: string;
  isFinal?: boolean;
  lowered?: string[];
  sale?: SaleEndView;
  says: string;
}

export interface CountRow {
  least: string;
  most: string;
  prices: string[];
  shares: [number, number];
  title: string;
}

export interface CountsView {
  colour: string;
  rows: CountRow[];
  says: string;
}

export interface BranchView {
  least: string;
  marginal: number[];
  most: string;
  next: number | null;
  price: string;
  revenue: string;
  sold: string;
}

export interface LevelsView {
  after: string[];
  states: Record<string, BranchView[]>;
  ties: string;
}

export interface Effect {
  change: string;
  share: number;
  sign: number;
  subject: string[];
}

export interface InfluenceView {
  links: Effect[];
  measure: string;
  note: string;
  people: Effect[];
  says: string;
}

export interface Settings {
  choices: Record<string, string>;
  chosen: string;
  fields: Record<string, string>;
}

export interface Trail {
  colour: string;
  isOptimal: boolean;
  prices: string[];
  revenue: string;
  title: string;
}

export interface AccountsRow {
  afterwards: string;
  amounts: string[];
  colour: string;
  shares: number[];
  title: string;
}

export interface ValueView {
  rows: AccountsRow[];
  says: string;
}

export interface ExplainView {
  assumption?: AssumptionView;
  busy: boolean;
  ceiling: string;
  counts?: CountsView;
  curve?: CurveView;
  deeper?: LevelsView;
  graph: GraphView;
  influence?: InfluenceView;
  levels?: LevelsView;
  network: string;
  present: string;
  proved: boolean;
  settings?: Settings;
  subject: string[];
  topic: Topic;
  trails: Trail[];
  value?: ValueView;
}
