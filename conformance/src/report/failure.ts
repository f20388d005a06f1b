import { isAbsolute, relative } from 'node:path';
import process from 'node:process';
import type { LocatedCase } from '../cases/format.js';
import { escapeBytes, showStep } from '../cases/notation.js';
import type { StringForm } from '../evaluate/bytes.js';
import type { Difference, Failure } from '../evaluate/outcome.js';
import type { CaseResult } from './model.js';

const MAX_STEPS_BEFORE = 6;
const LABEL_WIDTH = 10;

const FORMS: Record<StringForm, string> = {
  terminated: 'terminated bytes',
  view: 'unterminated views',
  text: 'JavaScript strings',
};

export type FailedCase = CaseResult & { failure: Failure };

export function failuresOf(cases: readonly CaseResult[]): FailedCase[] {
  return cases.filter((result) => result.status === 'failed');
}

/** A path to the case's file that opens from the working folder. */
export function pathOf({ file, path }: LocatedCase): string {
  if (path === undefined) return file;
  const near = relative(process.cwd(), path);
  return near.startsWith('..') || isAbsolute(near) ? path : near;
}

/** As `path:line`, which terminals and editors can follow. */
export function placeOf(testCase: LocatedCase): string {
  return `${pathOf(testCase)}:${testCase.line}`;
}

function labelled(label: string, text: string | undefined): string[] {
  return text === undefined ? [] : [label.padEnd(LABEL_WIDTH) + text];
}

function showDifference({ at, from, expected, actual }: Difference, failure: Failure): string[] {
  const opening = from > 0 ? '…"' : '"';
  const excerpt = (bytes: string, whole = ''): string => {
    const text = `${escapeBytes(bytes)}"`;
    return opening + text + (whole.endsWith(text) ? '' : '…');
  };
  const column = opening.length + escapeBytes(expected.slice(0, at - from)).length;
  return [
    ...labelled('expected', excerpt(expected, failure.expected)),
    ...labelled('actual', excerpt(actual, failure.actual)),
    ...labelled('', `${' '.repeat(column)}^ first difference at byte ${at}`),
  ];
}

/** What went wrong, as lines for a fixed-width font: the call, and both results with their first difference marked. */
export function showFailure(failure: Failure): string[] {
  const { message, form, call, expected, actual, difference } = failure;
  return [
    ...labelled('step', call),
    ...labelled('problem', form ? `${message} (strings passed as ${FORMS[form]})` : message),
    ...(difference
      ? showDifference(difference, failure)
      : [...labelled('expected', expected), ...labelled('actual', actual)]),
  ];
}

/** As {@link showFailure}, after the case's place, its statement and the steps that led to the call. */
export function showFailedCase(result: FailedCase): string[] {
  const { statement, steps, failure } = result;
  const before = steps.slice(0, failure.step ?? 0).map(showStep);
  const hidden = before.length - MAX_STEPS_BEFORE;
  if (hidden > 1) before.splice(0, hidden, `(${hidden} earlier steps)`);
  return [
    ...labelled('case', placeOf(result)),
    ...labelled('states', statement),
    ...before.flatMap((step, i) => labelled(i === 0 ? 'after' : '', step)),
    ...showFailure(failure),
  ];
}
