import type { Step } from '../cases/format.js';
import { showCall, showValue } from '../cases/notation.js';
import type { Dialect } from '../dialects.js';
import type { Subject, TaskResult } from '../isolate/protocol.js';
import { supervise } from '../isolate/supervise.js';
import { READING_TASKS } from './reading-tasks.js';
import type { Input, Recipe, SharedTask } from './recipe.js';
import { WRITING_TASKS } from './writing-tasks.js';

export interface ComparisonCell {
  steps: string[];
  result: string;
  /** Whether the result is not the one that most dialects give. */
  differs: boolean;
}

export interface ComparisonRow {
  dialect: Dialect;
  call: string;
  /** One for each input. */
  cells: ComparisonCell[];
}

/** One task, done by each dialect that can. */
export interface Comparison {
  title: string;
  task: string;
  inputs: { label: string; values: string[] }[];
  rows: ComparisonRow[];
  /** The dialects of this run that have no call for it. */
  missing: Dialect[];
}

const TASKS = [...READING_TASKS, ...WRITING_TASKS];

function stepsOf({ setup = [], main, answer }: Recipe, { values, derived }: Input): Step[] {
  const inputs = Object.entries({ ...values, ...derived }).map(([as, get]) => ({ as, get }));
  return [...inputs, ...setup, main, ...(answer ? [answer] : [])];
}

function resultOf({ outcome, observed = '' }: TaskResult, { test }: Recipe): string {
  if (outcome.status !== 'passed') return outcome.status === 'failed' ? outcome.failure.message : 'skipped';
  if (!test || !/^-?\d+$/.test(observed)) return observed;
  return String(test === '< 0' ? Number(observed) < 0 : Number(observed) === 0);
}

/** One dialect's row for each task that it can do. */
async function computeRows(subject: Subject, timeoutMs: number): Promise<Map<SharedTask, ComparisonRow>> {
  const { dialect } = subject;
  const plans = TASKS.flatMap((task) => {
    const recipe = task.recipes[dialect];
    return recipe ? { task, recipe, runs: task.inputs.map((input) => stepsOf(recipe, input)) } : [];
  });
  const tasks = plans.flatMap(({ runs }) => runs.map((steps) => ({ steps, observe: true })));
  const { results } = await supervise({ ...subject, entries: [], tasks, bail: false }, timeoutMs);
  return new Map(
    plans.map(({ task, recipe, runs }) => {
      const cells = runs.map((steps) => ({
        steps: steps.map(showCall),
        result: resultOf(results.shift() as TaskResult, recipe),
        differs: false,
      }));
      return [task, { dialect, call: `${showCall(recipe.main)} ${recipe.test ?? ''}`.trim(), cells }];
    }),
  );
}

/** Marks each cell of a column, unless its result is more common than every other. */
export function markDisagreements(column: readonly ComparisonCell[]): void {
  const votes = ({ result }: ComparisonCell): number => column.filter((other) => other.result === result).length;
  for (const cell of column) {
    cell.differs = column.some((other) => other.result !== cell.result && votes(other) >= votes(cell));
  }
}

/** Does the same tasks in each of these modules. */
export async function compareDialects(subjects: readonly Subject[], timeoutMs: number): Promise<Comparison[]> {
  const rowsByDialect: Map<SharedTask, ComparisonRow>[] = [];
  for (const subject of subjects) rowsByDialect.push(await computeRows(subject, timeoutMs));
  return TASKS.flatMap((shared) => {
    const rows = rowsByDialect.flatMap((dialectRows) => dialectRows.get(shared) ?? []);
    const inputs = shared.inputs.map(({ label, values }, column) => {
      markDisagreements(rows.flatMap(({ cells }) => cells[column] ?? []));
      return { label, values: Object.entries(values).map(([name, value]) => `${name} = ${showValue(value)}`) };
    });
    const missing = subjects.map(({ dialect }) => dialect).filter((dialect) => !shared.recipes[dialect]);
    return rows.length > 0 ? { title: shared.title, task: shared.task, inputs, rows, missing } : [];
  });
}
