import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNFINISHED, wordEnd, wordStart } from '../../strings/tcl/words.js';
import { forEachLine, LINE_ENDS } from './lines.js';

type Line = [start: number, end: number, isWhole: boolean];

function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  forEachLine(text, (...line) => lines.push(line));
  return lines;
}

/** The rule itself, which scans to the end of the text for each line that never ends. */
function linesByRescanning(text: string): Line[] {
  const lines: Line[] = [];
  for (let start = wordStart(text, 0, text.length, LINE_ENDS); start < text.length; ) {
    const stop = wordEnd(text, start, text.length, LINE_ENDS);
    const end = stop === UNFINISHED ? text.indexOf('\n', start) : stop;
    lines.push([start, end, stop !== UNFINISHED]);
    start = wordStart(text, end, text.length, LINE_ENDS);
  }
  return lines;
}

test('the backward pass finds the lines that rescanning does', () => {
  const body = fc.string({ unit: fc.constantFrom(...'{{}}\\\\"\n\n\ra'), maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(body, (text) => {
      expect(linesOf(`{\n${text}\n`)).toEqual(linesByRescanning(`{\n${text}\n`));
    }),
  );
});

test.each(['a = {\n', '}{\n', 'a\\\n'])('half a million lines of %j, none of which ends, are all dropped', (line) => {
  expect(linesOf(line.repeat(500_000)).filter(([, , isWhole]) => !isWhole)).toHaveLength(500_000);
});
