import type { AnyNode } from 'acorn';
import { isNode, type Mutant, parseModule } from './mutants.js';
import { HITS } from './scripts.js';

/** The offsets of the property names, where no expression may stand. */
function keysIn(node: AnyNode): number[] {
  const own = 'key' in node && !('computed' in node && node.computed) ? [node.key.start] : [];
  return [...own, ...Object.values(node).flat().filter(isNode).flatMap(keysIn)];
}

/** Makes a module mark `hits[index]` whenever it runs the code that the mutant with that index would change. */
export function addProbes(source: string, mutants: ReadonlyMap<number, Mutant>): string {
  const keys = new Set(keysIn(parseModule(source)));
  const insertions = [...mutants].flatMap(([index, { start, end }]) => {
    const mark = `${HITS}[${index}] = 1`;
    if (keys.has(start)) return [{ at: 0, text: `${mark};` }];
    return [
      { at: start, text: `(${mark}, ` },
      { at: source[end - 1] === ';' ? end - 1 : end, text: ')' },
    ];
  });
  // A mark that is a statement must come before a bracket that opens at the same place.
  insertions.sort((a, b) => a.at - b.at || Number(b.text.endsWith(';')) - Number(a.text.endsWith(';')));
  const pieces = insertions.map(({ at, text }, i) => source.slice(insertions[i - 1]?.at ?? 0, at) + text);
  return pieces.join('') + source.slice(insertions.at(-1)?.at ?? 0);
}
