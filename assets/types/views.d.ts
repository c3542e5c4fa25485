// Written by `python -m tests.js.mirror` from Python's types. Change those, not this.

export interface EdgeView {
  from: number;
  heft: number;
  reach?: string[];
  to: number;
  weight: string;
}

export interface NodeView {
  height: number;
  id: number;
  intrinsic: string;
  label: string;
  people?: string;
  shape: string;
  worth: string;
  x: number;
  y: number;
}

export interface StoryView {
  aBuyer: string;
  aFriend: string;
  around: [string, string];
  aroundOne: [string, string];
  buyer: string;
  buyers: string;
  currency: string;
  friend: string;
  friends: string;
  isCurrencyShort: boolean;
  it: string;
  product: string;
}

export interface GraphView {
  edges: EdgeView[];
  grouped: boolean;
  id: string;
  nodes: NodeView[];
  options: Record<string, unknown>;
  partial: string;
  story: StoryView;
  weighted: boolean;
}

export interface RoundView {
  buyers: number[];
  falls: [number, string, number][];
  height: number;
  number: number;
  paid?: Record<string, string>;
  price: string;
  revenue: string;
  says: string[];
  sold: string;
  total: string;
}

export interface WhyView {
  choices: [string, string][];
  posted: [string, string];
}

export interface RunView {
  caveat?: string;
  closing: string;
  colour: string;
  count: number;
  id: string;
  opening: string;
  revenue: string;
  rounds: RoundView[];
  strategy: string;
  title: string;
  why?: WhyView[];
}

export interface CoinView {
  amount: string;
  other: number | null;
  owner: number;
  share: number;
  step: number | null;
}

export interface CoinsView {
  coins: CoinView[];
  key: [string, string][];
}

export interface Score {
  colour: string;
  length: number;
  revenue: string;
  share: string;
  title: string;
}

export interface Rival {
  colour: string;
  revenue: string;
  title: string;
}

export interface GameBranch {
  above?: string;
  buyers: number[];
  falling: string;
  falls: [number, string, number][];
  next: string;
  price: string;
  sold: string;
  who: string;
}

export interface GameState {
  best?: string;
  branches: GameBranch[];
  highest: string | null;
  keenest: string;
  prices?: string[];
  unlisted?: number;
}

export interface GameView {
  colour: string;
  id: string;
  opening: string;
  rivals?: Rival[];
  start: string;
  states: Record<string, GameState>;
  story: StoryView;
  title: string;
  top: string;
  whole: boolean;
}

export interface VerdictView {
  better: string | null;
  cost: [string, string];
  price: string;
  sold: string;
}

export interface ReviewView {
  optimum: [string, string];
  reach: [string, string];
  revenue: string;
  rivals: Rival[];
  verdicts: VerdictView[];
}

export interface SellerView {
  discarded?: string[];
  prices: string[];
  revealed?: boolean;
  review?: ReviewView;
}
