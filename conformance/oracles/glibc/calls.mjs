// Each maker returns one random call: a readable `label`, the driver's `request`, and `ours(form)`, which makes the
// call on core with strings in that form and spells the results as the driver does.
import { ref, snprintf, sscanf, strtod, strtof, strtoll, strtoull } from '@charstar/core';
import { bitsOf, double, floatText, integer, integerText, words } from './values.mjs';

const TEXT_ROOM = 2048;
const UNTOUCHED = 7;

const hex = (text) => `x${Buffer.from(text, 'latin1').toString('hex')}`;
const memory = () => new Uint8Array(TEXT_ROOM).fill(0xaa);
const spellBytes = (bytes) => hex(bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0xaa) + 1));
const spellDouble = (value) => (Number.isNaN(value) ? 'nan' : bitsOf(value).toString(16).padStart(16, '0'));
const label = (name, ...args) =>
  `${name}(${args.map((arg) => (typeof arg === 'string' ? JSON.stringify(arg) : arg)).join(', ')})`;

const INTEGER_MODIFIERS = ['', '', '', 'hh', 'h', 'l', 'll', 'z', 'j', 't', 'L', 'q'];

function integerArgument(random, value = integer(random)) {
  const asNumber = Number.isSafeInteger(Number(value)) && random.chance(0.8);
  return { value: asNumber ? Number(value) : value, wire: `i${BigInt.asUintN(64, value).toString(16)}` };
}

function printValue(random, alone) {
  const letter = random.pick('diuoxXbBffFeEggGaAcssp%');
  if (letter === '%') return { tail: '%' };
  if ('cp'.includes(letter)) return { tail: letter, argument: integerArgument(random) };
  if ('diuoxXbB'.includes(letter))
    return { tail: random.pick(INTEGER_MODIFIERS) + letter, argument: integerArgument(random) };
  if (letter === 's') {
    const value = random.chance(0.1) ? null : words(random, random.pick([8, 70]));
    return { tail: 's', argument: { value, wire: value === null ? 'n' : hex(value) } };
  }
  const wide = alone && random.chance(0.2);
  const value = double(random);
  const wire = (wide ? 'L' : 'd') + bitsOf(value).toString(16);
  return { tail: (wide ? 'L' : random.pick(['', '', 'l'])) + letter, argument: { value, wire } };
}

function print(random) {
  const count = random.pick([1, 1, 2, 4]);
  const numbered = random.chance(0.1);
  const args = [];
  const claim = (argument) => (args.push(argument) && numbered ? `${args.length}$` : '');
  const star = () => `*${claim(integerArgument(random, BigInt(random.int(-30, 30))))}`;
  const pieces = Array.from({ length: count }, () => {
    const { tail, argument } = printValue(random, count === 1);
    const flags = random.several(0, 3, () => random.pick("-+ ##00'")).join('');
    const width = random.pick([() => '', () => '', () => random.int(1, 30), () => random.int(1, 200), star])();
    const places = () => `.${random.int(0, random.pick([3, 8, 20, 60, 1100]))}`;
    const precision = random.pick([() => '', () => '', () => '.', places, places, places, () => `.${star()}`])();
    return `${words(random, 2).replaceAll('%', '%%')}%${argument ? claim(argument) : ''}${flags}${width}${precision}${tail}`;
  });
  const format = (numbered ? pieces.reverse() : pieces).join('');
  const size = random.chance(0.2) ? random.int(0, 20) : TEXT_ROOM;
  return {
    label: label('snprintf', 'dest', size, format, ...args.map(({ value }) => `${value}`)),
    request: `print ${size} ${hex(format)} ${args.map(({ wire }) => wire).join(' ')}`,
    ours(form) {
      const dest = memory();
      const values = args.map(({ value }) => (typeof value === 'string' ? form(value) : value));
      return `${snprintf(dest, size, form(format), ...values)} ${spellBytes(dest)}`;
    },
  };
}

function scanField(random) {
  const letter = random.pick('ddiiuoxXpfffeEgGaAscs[[n%');
  if (letter === '%') return { tail: '%', text: random.pick(['%', ' %', 'x']) };
  if ('sc'.includes(letter)) return { tail: letter, kind: 't', text: words(random, 8) };
  if (letter === '[') {
    const members = random.several(1, 5, () => random.pick([...'acxzAC09--_ ,\xff', 'a-z', '0-9'])).join('');
    return { tail: `[${random.pick(['', '', '^', ']', '^]'])}${members}]`, kind: 't', text: words(random, 8) };
  }
  if ('feEgGaA'.includes(letter)) {
    const modifier = random.pick(['', 'l']);
    return { tail: modifier + letter, kind: modifier ? 'd' : 'f', text: floatText(random) };
  }
  const modifier = letter === 'p' ? '' : random.pick(INTEGER_MODIFIERS);
  const size = letter === 'p' ? 8 : ({ '': 4, h: 2, hh: 1 }[modifier] ?? 8);
  const kind = 'din'.includes(letter) ? size : 'u';
  return { tail: modifier + letter, kind, big: size === 8, text: letter === 'n' ? '' : integerText(random) };
}

function scan(random) {
  const outs = [];
  let format = '';
  let input = random.chance(0.03) ? ' '.repeat(random.int(220, 260)) : '';
  for (const field of random.several(1, 4, () => scanField(random))) {
    const suppressed = field.kind !== undefined && random.chance(0.15);
    const separator = random.pick(['', '', ' ', ' ', ',', ' = ', 'x']);
    if (field.kind !== undefined && !suppressed) outs.push(field);
    format += `%${suppressed ? '*' : ''}${random.chance(0.3) ? random.int(0, 9) : ''}${field.tail}${separator}`;
    input += field.text + (random.chance(0.8) ? separator : ' ');
  }
  input = input.slice(0, random.chance(0.1) ? random.int(0, 8) : TEXT_ROOM - 1);
  return {
    label: label('sscanf', input, format),
    request: `scan ${hex(input)} ${hex(format)} :${outs.map(({ kind }) => kind).join('')}`,
    ours(form) {
      const targets = outs.map(({ kind, big }) => (kind === 't' ? memory() : ref(big ? BigInt(UNTOUCHED) : UNTOUCHED)));
      const count = sscanf(form(input), form(format), ...targets);
      const spell = ({ kind }, i) => {
        if (kind === 't') return spellBytes(targets[i]);
        return kind === 'f' || kind === 'd' ? spellDouble(targets[i].value) : targets[i].value;
      };
      return [count, ...outs.map(spell)].join(' ');
    },
  };
}

function convert(random) {
  const name = random.pick(['strtod', 'strtod', 'strtof', 'strtof', 'strtoll', 'strtoull']);
  const isInteger = name.endsWith('ll');
  const input = isInteger ? integerText(random) : floatText(random);
  const base = isInteger ? [random.pick([0, 0, 10, 16, 8, random.int(2, 36)])] : [];
  return {
    label: label(name, input, ...base),
    request: [name, hex(input), ...base].join(' '),
    ours(form) {
      const end = ref(-1);
      const value = { strtod, strtof, strtoll, strtoull }[name](form(input), end, ...base);
      return `${isInteger ? value : spellDouble(value)} ${end.value}`;
    },
  };
}

export const randomCall = (random) => random.pick([print, print, scan, scan, convert])(random);
