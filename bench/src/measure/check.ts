import { BYTES, type StringObject } from '@charstar/core';
import type { Contestant, NativeContestant, Race } from '../workload.js';

function spell(value: unknown): string {
  if (Array.isArray(value)) return JSON.stringify(value.map(spell));
  const bytes = value instanceof Uint8Array ? value : (value as Partial<StringObject> | undefined)?.[BYTES]?.();
  return Buffer.from(bytes ?? String(value)).toString('latin1');
}

/** Throws unless what `contestant` returned for input `i` is the right result. */
export function checkResult(race: Race, contestant: Contestant | NativeContestant, returned: unknown, i: number): void {
  const actual = spell(contestant.read ? contestant.read(returned, i) : returned);
  const expected = spell(race.expected(i));
  if (actual === expected) return;
  let at = 0;
  while (actual[at] === expected[at]) at++;
  const [got, wanted] = [actual, expected].map((text) => JSON.stringify(text.slice(Math.max(at - 20, 0), at + 20)));
  throw new Error(`${contestant.name} is wrong on input ${i}, at byte ${at}: ${got} instead of ${wanted}`);
}
