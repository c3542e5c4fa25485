// Written by `python -m tests.js.mirror` from Python's types. Change those, not this.
import type { GraphView, Score } from "./views.js";

export interface AddConsumer {
  do: "add";
  name: string;
  value?: string;
  x?: number | null;
  y?: number | null;
}

export interface MoveConsumer {
  do: "move";
  name: string;
  x: number;
  y: number;
}

export interface RenameConsumer {
  do: "rename";
  name: string;
  to: string;
}

export interface MergeConsumers {
  do: "merge";
  name: string;
  into: string;
}

export interface RemoveConsumer {
  do: "remove";
  name: string;
}

export interface SetValue {
  do: "value";
  name: string;
  value: string;
}

export interface SetLink {
  do: "link";
  a: string;
  b: string;
  weight?: string | null;
}

export type Edit = AddConsumer | MoveConsumer | RenameConsumer | MergeConsumers | RemoveConsumer | SetValue | SetLink;

export interface StartBlank {
  do: "blank";
}

export interface SetText {
  do: "text";
  text: string;
  base?: string | null;
}

export type EditorMessage = AddConsumer | MoveConsumer | RenameConsumer | MergeConsumers | RemoveConsumer | SetValue | SetLink | StartBlank | SetText;

export interface EditorView {
  graph: GraphView;
  history: string;
  identity: string;
  lineage: string;
  lines: string | null;
  locked: string;
  scores: Score[];
  subject: string;
  verdict?: string;
}
