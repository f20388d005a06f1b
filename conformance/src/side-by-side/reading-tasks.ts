import type { Value } from '../cases/format.js';
import { call, type Input, keep, make, mustSucceed, read, type SharedTask } from './recipe.js';
import { buffer, descriptor, ELINKS_STRING, OUT, pair, writableCopy, wvString } from './setups.js';

const CAFE = 'caf\xc3\xa9';

function strings(inputs: Record<string, Value>): Input[] {
  return Object.entries(inputs).map(([label, s]) => ({ label, values: { s } }));
}

function slice(label: string, s: string, start: number, count: number): Input {
  return { label, values: { s, start, count }, derived: { end: start + count } };
}

/** The tasks that take a string apart. */
export const READING_TASKS: SharedTask[] = [
  {
    title: 'Length',
    task: 'How long is s?',
    inputs: strings({ Empty: '', 'UTF-8': CAFE, 'Cut UTF-8': 'caf\xc3', 'Inner NUL': 'ab\0cd', NULL: null }),
    recipes: {
      libc: { main: call('strlen', 's') },
      blib: { main: call('bstrlen', 's') },
      clingo: { setup: [keep('str', call('new_string_c', 's'))], main: call('string_length_c', 'str') },
      elinks: { setup: [...ELINKS_STRING, call('add_to_string', 'str', 's')], main: read('str.length') },
      kohi: { main: call('string_length', 's') },
      selkie: {
        setup: [keep('str', make('SelkieString')), call('str_update', 'str', 16, 's')],
        main: read('str.length'),
      },
      serval: { setup: descriptor('s'), main: call('StringDescr_getLength', 'str') },
      wvstreams: { setup: wvString('s'), main: call('str.len') },
    },
  },
  {
    title: 'Compare',
    task: 'Are a and b equal?',
    inputs: [
      { label: 'Equal', values: { a: 'map', b: 'map' } },
      { label: 'First byte differs', values: { a: 'map', b: 'cap' } },
      { label: 'A prefix', values: { a: 'map', b: 'maps' } },
      { label: 'Inner NUL', values: { a: 'map\0x', b: 'map\0y' } },
      { label: 'NULL and empty', values: { a: null, b: '' } },
    ],
    recipes: {
      libc: { main: call('strcmp', 'a', 'b'), test: '=== 0' },
      blib: { setup: pair('vallocString'), main: call('rapidstrcmp', 'x', 'y'), test: '=== 0' },
      clingo: { setup: pair('new_string_c'), main: call('eq_string_c', 'x', 'y') },
      kohi: { main: call('strings_equal', 'a', 'b') },
      serval: { setup: descriptor('a'), main: call('StringDescr_compare', 'str', 'b') },
      wvstreams: { setup: wvString('a'), main: call('str.eq', 'b') },
    },
  },
  {
    title: 'Order',
    task: 'Does a sort before b?',
    inputs: [
      { label: 'A prefix', values: { a: 'map', b: 'maps' } },
      { label: 'Case', values: { a: 'a', b: 'B' } },
      { label: 'High byte', values: { a: CAFE, b: 'cafe' } },
      { label: 'Digits', values: { a: '10', b: '9' } },
      { label: 'NULL and empty', values: { a: null, b: '' } },
    ],
    recipes: {
      libc: { main: call('strcmp', 'a', 'b'), test: '< 0' },
      clingo: { setup: pair('new_string_c'), main: call('cmp_string_c', 'x', 'y'), test: '< 0' },
      wvstreams: { setup: wvString('a'), main: call('str.lt', 'b') },
    },
  },
  {
    title: 'Find',
    task: 'Where is the first c in s?',
    inputs: [
      { label: 'At the start', values: { s: '=a=', c: { text: '=' } } },
      { label: 'Absent', values: { s: 'abc', c: { text: '=' } } },
      { label: 'After UTF-8', values: { s: `${CAFE}=`, c: { text: '=' } } },
      { label: 'High byte', values: { s: CAFE, c: 0xa9 } },
      { label: 'The terminator', values: { s: 'abc', c: 0 } },
    ],
    recipes: {
      libc: {
        setup: writableCopy('s'),
        main: { ...keep('found', call('strchr', 'str', 'c')), expect: { not: null } },
        answer: call('offsetOf', 'found', 'str'),
      },
      kohi: { main: call('string_index_of', 's', 'c') },
      serval: { setup: descriptor('s'), main: call('StringDescr_findFirstChar', 'str', 0, 'c') },
      wvstreams: { setup: [keep('buf', make('WvDynBuf')), call('buf.putstr', 's')], main: call('buf.strchr', 'c') },
    },
  },
  {
    title: 'Slice',
    task: 'Take count units from start.',
    inputs: [
      slice('Inside', 'abcdef', 1, 3),
      slice('Through UTF-8', `${CAFE}s`, 2, 2),
      slice('Over the end', 'abc', 1, 9),
      slice('From past the end', 'abc', 5, 1),
      slice('Negative count', 'abcdef', 2, -1),
    ],
    recipes: {
      clingo: { setup: [keep('str', call('new_string_c', 's'))], main: call('sub_string_c', 'str', 'start', 'end') },
      kohi: { setup: [buffer(16)], main: call('string_mid', 'dest', 's', 'start', 'count'), answer: read('dest') },
      serval: {
        setup: [...descriptor('s'), keep('dest', make('StringDescr_T'))],
        main: call('StringDescr_cloneSegment', 'dest', 'str', 'start', 'count'),
        answer: read('dest'),
      },
    },
  },
  {
    title: 'Split',
    task: 'Cut s at each slash.',
    inputs: strings({
      'Many pieces': { repeat: 'a/', times: 300 },
      'Empty piece': 'a//b',
      'At both ends': '/a/',
      Empty: '',
      NULL: null,
    }).map((input) => ({ ...input, derived: { slash: { text: '/' } } })),
    recipes: {
      blib: { setup: [OUT], main: call('bSplitToStrings', 's', 'slash', 'out'), answer: read('out.value.members') },
      kohi: {
        setup: [{ get: { list: [] }, as: 'out' }],
        main: call('string_split', 's', 'slash', 'out', false, true),
        answer: read('out'),
      },
    },
  },
  {
    title: 'Trim',
    task: 'Strip white space from both ends of s.',
    inputs: strings({
      Spaces: '  a b  ',
      'Line end': '\ta\r\n',
      'Form feed': '\fa\v',
      'No-break space': '\xc2\xa0a ',
      'All blank': '   ',
    }),
    recipes: {
      kohi: { setup: writableCopy('s'), main: call('string_trim', 'str') },
      wvstreams: { setup: writableCopy('s'), main: call('trim_string', 'str') },
    },
  },
  {
    title: 'Parse an integer',
    task: 'Which number does s spell?',
    inputs: strings({
      Negative: ' -42',
      'Leading zero': '010',
      Hex: '0x1F',
      'Past 2³²': '4294967297',
      'No digit': 'px',
    }),
    recipes: {
      core: { main: call('strtoll', 's', null, 10) },
      libc: { main: call('atoi', 's') },
      kohi: { setup: [OUT], main: mustSucceed(call('string_to_i32', 's', 'out')), answer: read('out.value') },
      serval: {
        setup: [...descriptor('s'), OUT],
        main: mustSucceed(call('StringDescr_parseUInt', 'str', 'out')),
        answer: read('out.value'),
      },
      wvstreams: { setup: wvString('s'), main: call('str.num') },
    },
  },
];
