// Written by `python -m tests.js.mirror` from Python's types. Change those, not this.
import type { GameView, GraphView, RunView, Score, StoryView } from "./views.js";

export interface Entry {
  address: Record<string, string>;
  section: string;
  source: string;
  title: string;
}

export interface FrameView {
  says: string;
  svg: string;
}

export interface GoalView {
  hints: string[];
  mark: string;
  rival: string | null;
}

export interface OutcomeView {
  scores: Score[];
  story: StoryView;
  verdict: string;
}

export interface SceneView {
  bars?: "first" | "hidden" | "usual";
  caption: string;
  frames?: FrameView[];
  goal?: GoalView;
  graph?: GraphView;
  market?: string;
  notice?: string;
  outcome?: OutcomeView;
  prices?: string[];
  runs?: RunView[];
  script?: Record<string, unknown>;
  selling?: boolean;
  step?: number;
  title: string;
}

export interface DeckView {
  entries: Entry[];
  games: GameView[];
  scenes: SceneView[];
  title: string;
}

export interface QuestionView {
  caption: string;
  game: GameView;
  graph: GraphView;
  id: string;
  opening: string;
  rules: string[];
  solution: string[];
  title: string;
}
