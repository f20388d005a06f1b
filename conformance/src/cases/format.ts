// The case format, as docs/case-format.md describes it. It only ever grows: a file that was valid stays valid.
import type { Dialect } from '../dialects.js';

export const BASES = ['recorded', 'manual', 'interpretation', 'documented', 'safety'] as const;

/** Where a case's expected values come from. */
export type Basis = (typeof BASES)[number];

export const FLOATS = { nan: Number.NaN, inf: Number.POSITIVE_INFINITY, '-inf': Number.NEGATIVE_INFINITY, '-0': -0 };

export const TYPED_ARRAYS = {
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};

interface Repeat {
  repeat: string;
  times: number;
}

interface Join {
  join: Value[];
}

/** What may stand both as a value and as an expected value. In a plain string, one character is one byte. */
export type Literal =
  | null
  | boolean
  | number
  | string
  | { big: string }
  | { float: keyof typeof FLOATS }
  | { undefined: true }
  | { text: string }
  | Repeat;

export interface Callback {
  /** The variables that receive the arguments. The last may be `...rest`. */
  callback: string[];
  steps?: Step[];
  returns?: Value;
}

export interface Subclass {
  subclass: string;
  methods?: Record<string, Callback>;
}

export type Value =
  | Literal
  | Callback
  | Subclass
  | { mem: string; size?: number }
  | { typed: keyof typeof TYPED_ARRAYS; of: number[] }
  | { ref: Value }
  | { list: Value[] }
  | { struct: Record<string, Value> }
  | Join
  | { var: string }
  | { export: string }
  | { log: string }
  | { file: null | string | Repeat | Join }
  | { contents: string };

export type Expected =
  | Literal
  | { bytes: string }
  | { prefix: string }
  | { near: number }
  | { sign: number }
  | { same: string }
  | { instance: string }
  | { not: Expected }
  | { list: Expected[] }
  | { struct: Record<string, Expected> }
  | { throws: string };

export type Step = { as?: string; expect?: Expected } & (
  | { call: string; on?: string; args?: Value[] }
  | { new: string | Value; args?: Value[] }
  | { get: Value }
  | { set: string; to: Value }
  | { freeze: string; field?: string }
  | { await: string }
  | { throw: string }
);

export interface Case {
  /** `dialect/topic/name`. */
  id: string;
  basis: Basis;
  source?: string;
  statement?: string;
  /** What the original does instead, in a divergence. */
  original?: string;
  steps: Step[];
}

/** A case with the place that it was read from. */
export interface LocatedCase extends Case {
  file: string;
  line: number;
  /** For a built-in case, whose `file` starts at the suite's own folder: the file's whole path. */
  path?: string;
}

export function dialectOf({ id }: Pick<Case, 'id'>): Dialect {
  return id.split('/', 1)[0] as Dialect;
}

/** The function or subject that a case is filed under. */
export function topicOf({ id }: Pick<Case, 'id'>): string {
  return id.split('/', 2)[1] ?? '';
}

/** Cases by topic, with the topics in alphabetical order. */
export function groupByTopic<C extends Case>(cases: readonly C[]): [string, C[]][] {
  const topics = new Map(cases.map((testCase): [string, C[]] => [topicOf(testCase), []]));
  for (const testCase of cases) topics.get(topicOf(testCase))?.push(testCase);
  return [...topics].sort(([a], [b]) => a.localeCompare(b, 'en'));
}

/** Whether the case overrules the original library. */
export function isDivergence({ basis }: Pick<Case, 'basis'>): boolean {
  return basis === 'documented' || basis === 'safety';
}
