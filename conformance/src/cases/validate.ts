import { DIALECTS, isDialect } from '../dialects.js';
import { BASES, type Case, FLOATS, isDivergence, TYPED_ARRAYS } from './format.js';
import {
  anyString,
  type Check,
  type Fields,
  isObject,
  listOf,
  objectWith,
  oneOf,
  type Place,
  recordOf,
  reject,
  satisfying,
  stringThat,
  variants,
} from './schema.js';

const MAX_SIZE = 2 ** 28;

// These names lead from any value to `Function`, and so would let a case file compile code.
const REFLECTION = /^(constructor|prototype|__.*__)$/;

const bytes = stringThat(
  'a string of bytes, U+0000 to U+00FF (spell out UTF-8, or use {"text": …})',
  (text) => !/[\u0100-\uffff]/.test(text),
);
const path = stringThat('a name or a dotted path, without "constructor", "prototype" or "__x__"', (text) =>
  text.split('.').every((name) => name !== '' && !REFLECTION.test(name)),
);
const variable = stringThat('a name without dots', (text) => /^[^.]+$/.test(text));
const parameter = stringThat('a name, or "...name"', (text) => /^(\.\.\.)?[^.]+$/.test(text));
const number = satisfying('a number', (found) => typeof found === 'number');
const size = satisfying(
  `a whole number from 0 to ${MAX_SIZE}`,
  (found) => typeof found === 'number' && Number.isInteger(found) && found >= 0 && found <= MAX_SIZE,
);

function scalarOr(objects: Check): Check {
  return (found, place) => {
    if (typeof found === 'string') bytes(found, place);
    else if (typeof found === 'object' && found !== null) objects(found, place);
  };
}

const value = scalarOr((found, place) => valueObject(found, place));
const expected = scalarOr((found, place) => expectedObject(found, place));
const steps = listOf((found, place) => step(found, place));

const REPEAT: Fields = { repeat: bytes, times: size };
const JOIN: Fields = { join: listOf(value) };
const longString = variants([REPEAT, JOIN]);

const LITERALS: Fields[] = [
  { big: stringThat('a decimal integer in a string', (text) => /^-?\d+$/.test(text)) },
  { float: oneOf(Object.keys(FLOATS)) },
  { undefined: oneOf([true]) },
  { text: anyString },
  REPEAT,
];
const CALLBACK: Fields = { callback: listOf(parameter), 'steps?': steps, 'returns?': value };

const valueObject = variants([
  ...LITERALS,
  CALLBACK,
  { subclass: path, 'methods?': recordOf(objectWith(CALLBACK)) },
  { mem: bytes, 'size?': size },
  { typed: oneOf(Object.keys(TYPED_ARRAYS)), of: listOf(number) },
  { ref: value },
  { list: listOf(value) },
  { struct: recordOf(value) },
  JOIN,
  { var: path },
  { export: path },
  { log: variable },
  { file: (found, place) => found === null || (isObject(found) ? longString : bytes)(found, place) },
  { contents: variable },
]);

const expectedObject = variants([
  ...LITERALS,
  { bytes },
  { prefix: bytes },
  { near: number },
  { sign: oneOf([-1, 0, 1]) },
  { same: path },
  { instance: path },
  { not: expected },
  { list: listOf(expected) },
  { struct: recordOf(expected) },
]);

const throws = objectWith({ throws: stringThat('an error code', (code) => code !== '') });
const OUTCOME: Fields = {
  'as?': variable,
  'expect?': (found, place) => (isObject(found) && 'throws' in found ? throws : expected)(found, place),
};

const step = variants([
  { call: path, 'on?': path, 'args?': listOf(value), ...OUTCOME },
  { new: (found, place) => (isObject(found) ? value : path)(found, place), 'args?': listOf(value), ...OUTCOME },
  { get: value, ...OUTCOME },
  { set: path, to: value, ...OUTCOME },
  { freeze: path, 'field?': anyString },
  { await: path, ...OUTCOME },
  { throw: anyString },
]);

const caseObject = objectWith({
  id: stringThat(`"dialect/topic/name", where the dialect is one of ${DIALECTS.join(', ')}`, (id) => {
    const [dialect = '', topic] = id.split('/');
    return isDialect(dialect) && Boolean(topic);
  }),
  basis: oneOf(BASES),
  'source?': anyString,
  'statement?': anyString,
  'original?': anyString,
  steps,
});

/** Returns `found` as a case, or throws a usage error with the line and the cause. */
export function validateCase(found: unknown, place: Place): Case {
  caseObject(found, place);
  const testCase = found as Case;
  if (testCase.steps.length === 0) reject(found, place, 'a case needs at least one step');
  if (isDivergence(testCase) && !testCase.original) {
    reject(found, place, `a "${testCase.basis}" case must say in "original" what the original does`);
  }
  return testCase;
}
