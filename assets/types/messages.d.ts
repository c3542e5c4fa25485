// Written by `python -m tests.js.mirror` from Python's types. Change those, not this.

export interface Network {
  key?: string;
  code?: string;
  borrowed?: boolean;
}

export interface Playing {
  strategy: string;
  versus: string | null;
  proof: string | null;
}

export interface Search {
  market: string;
  seconds: number;
  status?: "done" | "exhausted" | "running" | "stopped";
  error?: string;
}

export interface Work {
  network?: Network;
  stashed?: Network | null;
  cleared?: Network | null;
  playing?: Playing | null;
  opening?: string;
  series?: string;
  digest?: number;
  view_version?: string;
  step?: number | null;
  revealed?: boolean;
  discarded?: string[];
  link?: string;
  search?: Search | null;
  compares_all?: boolean;
  talk?: string;
  slide?: string;
  editing?: string;
  lending?: string;
  draft?: string;
}

export interface Part {
  kind: "chart" | "countdown" | "editor" | "explain" | "presenter" | "round-picture" | "slides" | "stage" | "text-slide" | "welcome";
  key: string;
  content: Record<string, unknown>;
  packed?: Record<string, string>;
}

export interface File {
  name: string;
  base64: string;
}

export interface View {
  html?: string;
  parts?: Part[];
  examples?: string;
  example?: string | null;
  file?: File | null;
  answer?: unknown;
}

export interface UndoStep {
  history: string;
  snapshot: string;
}

export interface Reply {
  work: Work;
  params: Record<string, string>;
  address?: Record<string, string> | null;
  state?: Record<string, unknown>;
  cleared?: string[];
  view?: View;
  reads?: string[];
  writes?: Record<string, string | null>;
  undo?: UndoStep | null;
  refusal?: string;
  notice?: string;
  note?: string;
  go?: "build" | "compare" | "experiments" | "explain" | "lessons" | "play" | "teach" | null;
  is_new_place?: boolean;
  on_leaving?: Record<string, unknown>;
  poll?: number;
}

export interface ShareView {
  link: string;
  says: string;
  qr?: string;
  embed?: string;
  local?: boolean;
  is_survey?: boolean;
  has_network?: boolean;
}

export interface QuestionOffer {
  text: string;
  is_survey: boolean;
  default?: string;
  most_characters?: number;
  preview?: string;
  warnings?: string[];
  has_file?: boolean;
  link?: string;
  qr?: string;
  local?: boolean;
  problem?: string;
}

export interface TableView {
  buying: number[];
  foot: string[][];
  head: string[];
  note: string;
  rows: string[][];
}

export interface ExportView {
  table: TableView | null;
  obstacles: Record<string, string>;
  is_survey?: boolean;
}

export type FigureKind = "beamer" | "svg" | "tikz";

export type TableFormat = "csv" | "latex" | "markdown" | "text" | "xlsx";
