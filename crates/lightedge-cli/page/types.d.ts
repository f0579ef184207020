// What `lightedge explain` puts into the page. Nodes and edges are positions in the trace's lists.

interface Data {
  title: string;
  /** The nodes' names, shortened to fit. */
  labels: string[];
  wide: Drawing;
  narrow: Drawing;
  trace: Trace;
  /** The states that level 1 can reach, and for each frame its state. */
  choices: { states: Station[]; frames: (number | null)[] };
}

interface Station {
  /** With the cut and the allowed choices of the step to come. For Kruskal, `crossing` joins two trees. */
  level1: Level1;
  /** For each allowed choice the state after it, or null if the page had no room for that. */
  next: (number | null)[];
}

interface Drawing {
  width: number;
  height: number;
  font: number;
  nodes: Box[];
  edges: { path: string; arrow: string | null; weight: Box; crowded: boolean }[];
}

/** `x` and `y` are its centre. */
interface Box { x: number; y: number; width: number; height: number }

interface Trace {
  algorithm: "prim" | "dijkstra" | "kruskal";
  directed: boolean;
  passed: boolean;
  fault: { name: string | null; mistake: string | null } | null;
  nodes: string[];
  edges: { from: number; to: number; weight: string }[];
  code: string[];
  checks: { name: string; level: number; meaning: string }[];
  steps: Frame[];
}

interface Things { nodes: number[]; edges: number[] }
type Sort = keyof Things;
interface Entry { node: number; value: string }

interface Level1 extends Things {
  estimates: Entry[];
  remaining: number[];
  cut: number[];
  crossing: number[];
  allowed: Things;
  chosen: Things;
  discarded: number[];
}

interface Frame {
  step: number;
  kind: "start" | "choose" | "discard" | "unseen" | "end";
  why: string;
  level1: Level1;
  level2: {
    queue: Entry[];
    parents: { node: number; from: number; edge: number | null }[];
    finished: Entry[];
    work: number[];
    classes: number[][];
  };
  level3: { line: number; function: string; arguments: string[]; reply: string | null }[];
  level4:
    | { structure: "tree"; root: Branch | null }
    | { structure: "forest"; parents: (number | null)[] }
    | { structure: "list"; entries: Entry[] }
    | { structure: "packed" };
  checks: string[];
  violations: { check: string; level: number; witness: string; marks: Things }[];
}

interface Branch { entry: Entry; red: boolean; least: Entry; left: Branch | null; right: Branch | null }
