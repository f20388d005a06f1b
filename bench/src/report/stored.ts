import { readFileSync } from 'node:fs';
import type { Results } from '../results.js';
import type { Kind } from '../workload.js';

const KINDS: readonly Kind[] = ['charstar', 'peer', 'c'];

type Loose = { [field: string]: unknown } | null | undefined;

const isText = (value: unknown): boolean => typeof value === 'string';
const isTime = (value: unknown): boolean => typeof value === 'number' && value >= 0;
const isListOf = (value: unknown, test: (item: Loose) => boolean): boolean => Array.isArray(value) && value.every(test);

function isTiming(timing: Loose): boolean {
  return isText(timing?.name) && KINDS.includes(timing?.kind as Kind) && isListOf(timing?.rounds, isTime);
}

function isRow(row: Loose): boolean {
  return isText(row?.id) && isText(row?.title) && isListOf(row?.timings, isTiming);
}

function isGrowth(row: Loose): boolean {
  const costs = row?.costs;
  const isPair = Array.isArray(costs) && costs.length === 2 && isListOf(costs, (cost) => isTime(cost?.nanoseconds));
  return isPair && isText(row?.title) && isText(row?.name) && isListOf(row?.sizes, isText);
}

/**
 * Reads a results.json of any release. Fields that it does not know are no error, since the format grows.
 *
 * @throws an error that names the file and what is wrong with it.
 */
export function readResults(path: string): Results {
  try {
    const stored: Loose = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path)));
    const checks = {
      formatVersion: stored?.formatVersion === 1,
      date: isText(stored?.date),
      machine: isText(stored?.machine),
      omissions: isListOf(stored?.omissions, isText),
      rows: isListOf(stored?.rows, isRow),
      growth: isListOf(stored?.growth, isGrowth),
    };
    const wrong = Object.entries(checks).find(([, isRight]) => !isRight);
    if (wrong) throw new Error(`"${wrong[0]}" is missing or malformed`);
    return stored as unknown as Results;
  } catch (error) {
    throw new Error(`Cannot read ${path} as benchmark results: ${(error as Error).message}`);
  }
}
