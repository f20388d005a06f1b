import { execSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { shellWord } from './shell-word.js';

test.each(['/src/a-1.0.tgz', '/my files/a.tgz', "/it's/$HOME/`id`/*;\\é"])(
  'a shell reads %s back as one word',
  (path) => {
    expect(execSync(`printf '[%s]' ${shellWord(path)}`, { encoding: 'utf8' })).toBe(`[${path}]`);
  },
);
