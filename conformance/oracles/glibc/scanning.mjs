// Scripts for the scanf family and for the functions that parse one number.
import { formatArguments, INTEGER_MODIFIERS } from './printing.mjs';
import { big, call, check, checkErrno, checkRef, define, memory, setErrno, slice, variable } from './steps.mjs';
import { floatText, integerText, words } from './values.mjs';

const UNTOUCHED = 7;

function textField(random, letter, mayAllocate) {
  const members = random.several(1, 5, () => random.pick([...'acxzAC09--_ ,\xff', 'a-z', '0-9'])).join('');
  const tail = letter === '[' ? `[${random.pick(['', '', '^', ']', '^]'])}${members}]` : letter;
  const text = words(random, 8);
  // How much of a wide %mc was stored shows only through %n, so it has a script of its own.
  if (mayAllocate && random.chance(0.5))
    return { tail: `m${tail}`, out: { ref: null }, text, isNarrow: letter === 'c' };
  return { tail, out: 'text', text };
}

function field(random, mayAllocate) {
  const letter = random.pick('ddiiuoxXpfffeEgGaAscs[[n%');
  if (letter === '%') return { tail: '%', text: random.pick(['%', ' %', 'x']) };
  if ('sc['.includes(letter)) return textField(random, letter, mayAllocate);
  if ('feEgGaA'.includes(letter)) {
    return { tail: random.pick(['', 'l']) + letter, out: { ref: UNTOUCHED }, text: floatText(random) };
  }
  const modifier = letter === 'p' ? '' : random.pick(INTEGER_MODIFIERS);
  const isWide = letter === 'p' || /^[^h]/.test(modifier);
  const out = { ref: isWide ? big(UNTOUCHED) : UNTOUCHED };
  return { tail: modifier + letter, out, text: letter === 'n' ? '' : integerText(random) };
}

/** A `format`, an `input` that more or less matches it, and what its `outs` start as. */
export function randomScan(random, mayAllocate) {
  const outs = [];
  let format = '';
  let input = random.chance(0.03) ? ' '.repeat(random.int(220, 260)) : '';
  for (const { tail, out, text, isNarrow } of random.several(1, 4, () => field(random, mayAllocate))) {
    const suppressed = out && random.chance(0.15);
    const separator = random.pick(['', '', ' ', ' ', ',', ' = ', 'x']);
    if (out && !suppressed) outs.push(out);
    format += `%${suppressed ? '*' : ''}${!isNarrow && random.chance(0.3) ? random.int(0, 9) : ''}${tail}${separator}`;
    input += text + (random.chance(0.8) ? separator : ' ');
  }
  return { format, outs, input: random.chance(0.1) ? input.slice(0, random.int(0, 8)) : input };
}

/** Calls a function of the family, and records all that it stored. No text can be longer than `longest`. */
export function* scanWith(name, source, { format, outs }, longest) {
  const targets = [];
  for (const [i, out] of outs.entries()) {
    targets.push(yield* define(`v${i}`, out === 'text' ? memory('', longest + 2) : out));
  }
  yield call(name, ...source, ...formatArguments(name, format, targets));
  // The adapter cannot tell the length of an allocated text with a NUL inside, which only a stream can give.
  const expect = name.endsWith('sscanf') ? { bytes: '' } : '';
  for (const [i, target] of targets.entries()) {
    yield outs[i] === 'text' ? check(target) : { ...checkRef(target), expect };
  }
}

function* scanAllocatedCharacters(random, name) {
  const [bytes, count] = [yield* define('bytes', { ref: null }), yield* define('count', { ref: 0 })];
  const rest = formatArguments(name, `%${random.int(1, 12)}mc%n`, [bytes, count]);
  if ((yield call(name, words(random, 12), ...rest)) < 1) return yield checkRef(bytes);
  const stored = yield* slice('stored', variable('bytes.value'), 0, yield checkRef(count));
  yield { ...check(stored), expect: { bytes: '' } };
}

function* scan(random, name, dialect) {
  const isLibc = dialect === 'libc';
  if (isLibc && random.chance(0.05)) return yield* scanAllocatedCharacters(random, name);
  const plan = randomScan(random, isLibc);
  if (isLibc) yield* setErrno(random.pick([0, 0, 5]));
  yield* scanWith(name, [plan.input], plan, plan.input.length);
  if (isLibc) yield checkErrno;
}

function* parse(random, name, dialect) {
  const isInteger = /[il]$/.test(name);
  const input = isInteger ? integerText(random) : floatText(random);
  if (dialect === 'libc') yield* setErrno(random.pick([0, 0, 5]));
  if (name.startsWith('ato')) {
    yield call(name, input);
  } else {
    const anyBase = dialect === 'libc' ? random.int(-1, 38) : random.int(2, 36);
    const end = random.chance(0.9) ? yield* define('end', { ref: -1 }) : null;
    yield call(name, input, end, ...(isInteger ? [random.pick([0, 0, 10, 16, 8, anyBase])] : []));
    if (end) yield checkRef(end);
  }
  if (dialect === 'libc') yield checkErrno;
}

export const SCANNING = [
  { dialect: 'core', names: 'sscanf', weight: 160, script: scan },
  { dialect: 'core', names: 'strtod strtof', weight: 60, script: parse },
  { dialect: 'core', names: 'strtoll strtoull', weight: 15, script: parse },
  { dialect: 'libc', names: 'sscanf vsscanf', weight: 25, script: scan },
  {
    dialect: 'libc',
    names: 'atoi atol atoll atof strtol strtoul strtoll strtoull strtod strtof',
    weight: 7,
    script: parse,
  },
];
