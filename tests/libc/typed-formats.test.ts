import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const OPTIONS =
  '--noEmit --strict --skipDefaultLibCheck --target es2022 --module nodenext --lib es2022 --pretty false'.split(' ');
const COMPILERS = {
  'the current TypeScript': [here('../../node_modules/.bin/tsc'), '--ignoreConfig'],
  'TypeScript 5.7': [process.execPath, here('../node_modules/typescript-5.7/bin/tsc'), '--typeRoots', 'none'],
};

describe.each(Object.entries(COMPILERS))('%s', (_, [command = '', ...flags]) => {
  let output: string | undefined;
  const errorsIn = (file: string): string[] => {
    const args = [...flags, ...OPTIONS, 'typed-formats.types.ts', 'mistakes.types.ts'];
    output ??= spawnSync(command, args, { cwd: here('.'), encoding: 'utf8' }).stdout;
    return output.split(/^(?=\S)/m).filter((error) => error.startsWith('mistakes') === (file === 'mistakes'));
  };

  test('accepts the right arguments and refuses the wrong ones', () => {
    expect(errorsIn('the rest').join('')).toBe('');
  });

  test('says what a mistake is', () => {
    const wanted = readFileSync(here('mistakes.types.ts'), 'utf8').match(/(?<=; \/\/ ).*/g) ?? [];
    expect(errorsIn('mistakes')).toEqual(wanted.map((words) => expect.stringContaining(words)));
  });
});
