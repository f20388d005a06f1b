import type { Value } from '../cases/format.js';
import { call, type Input, keep, make, mustSucceed, read, type SharedTask } from './recipe.js';
import { buffer, ELINKS_STRING, recorder, wvString } from './setups.js';

const RECORDED = call('recorded_chars_c', 'rec');

function format(label: string, v: Value, printf: string, wv: string, braces: string): Input {
  return { label, values: { v, printf, wv, braces } };
}

function toEscape(label: string, s: string): Input {
  return { label, values: { s }, derived: { length: s.length } };
}

/** The tasks that build a string. */
export const WRITING_TASKS: SharedTask[] = [
  {
    title: 'Append',
    task: 'Add b to a. A fixed destination holds 8 bytes.',
    inputs: [
      { label: 'With room', values: { a: 'abc', b: 'def' } },
      { label: 'Exactly 8 bytes', values: { a: 'abcd', b: 'efgh' } },
      { label: 'Too long', values: { a: 'abcde', b: 'fghij' } },
      { label: 'Inner NUL', values: { a: 'ab', b: 'c\0d' } },
      { label: 'NULL', values: { a: 'ab', b: null } },
    ],
    recipes: {
      libc: { setup: [buffer(8), call('strcpy', 'dest', 'a')], main: call('strcat', 'dest', 'b') },
      clingo: {
        setup: [recorder(8), call('write_cstr_c', 'rec', 'a', { text: '' })],
        main: mustSucceed(call('write_cstr_c', 'rec', 'b', { text: '' })),
        answer: RECORDED,
      },
      elinks: { setup: [...ELINKS_STRING, call('add_to_string', 'str', 'a')], main: call('add_to_string', 'str', 'b') },
      kohi: { setup: [buffer(8)], main: call('string_append_string', 'dest', 'a', 'b'), answer: read('dest') },
      wvstreams: { setup: wvString('a'), main: call('str.append', 'b') },
    },
  },
  {
    title: 'Format',
    task: 'Print v with the nearest format in each syntax.',
    inputs: [
      format('Zero padding', -42, '%05d', '%05s', '{i32:(5r0)}'),
      format('Wider than its field', 123456, '%4d', '%4s', '{i32:(4r )}'),
      format('A fraction', 0.1, '%f', '%s', '{d}'),
      format('Empty', '', '%s', '%s', '{s}'),
      format('NULL', null, '%s', '%s', '{s}'),
    ],
    recipes: {
      core: { main: call('format', 'printf', 'v') },
      libc: { setup: [buffer(64)], main: call('sprintf', 'dest', 'printf', 'v'), answer: read('dest') },
      clingo: { setup: [recorder(64)], main: mustSucceed(call('write_c_', 'rec', 'braces', 'v')), answer: RECORDED },
      elinks: { setup: ELINKS_STRING, main: call('add_format_to_string', 'str', 'printf', 'v') },
      kohi: { setup: [buffer(64)], main: call('string_format', 'dest', 'printf', 'v'), answer: read('dest') },
      wvstreams: { main: make('WvString', 'wv', 'v') },
    },
  },
  {
    title: 'Escape',
    task: 'Escape s with backslashes.',
    inputs: [
      toEscape('Backslash', 'a\\b'),
      toEscape('Double quote', 'a"b'),
      toEscape('Apostrophe', "it's"),
      toEscape('Line feed', 'a\nb'),
      toEscape('UTF-8', 'caf\xc3\xa9'),
    ],
    recipes: {
      clingo: {
        setup: [recorder(64)],
        main: mustSucceed(call('write_cstr_c', 'rec', 's', { text: 'e' })),
        answer: RECORDED,
      },
      elinks: { setup: ELINKS_STRING, main: call('add_quoted_to_string', 'str', 's', 'length') },
      wvstreams: { setup: [keep('backslash', make('WvBackslashEncoder'))], main: call('backslash.strflushstr', 's') },
    },
  },
];
