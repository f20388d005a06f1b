// Scripts for the printf family.
import { big, call, check, checkRef, define, memory, number, setErrno } from './steps.mjs';
import { double, integer, words } from './values.mjs';

export const INTEGER_MODIFIERS = ['', '', '', 'hh', 'h', 'l', 'll', 'z', 'j', 't', 'L', 'q'];

// More than any conversion prints without a width or a precision, apart from a long string or a large %f.
const USUAL_ROOM = 70;

function integerArgument(random, value = integer(random)) {
  return Number.isSafeInteger(Number(value)) && random.chance(0.8) ? Number(value) : big(value);
}

function stringArgument(random) {
  if (random.chance(0.1)) return random.pick([null, null, { text: 'a\ud800b' }, { text: 'a\0b' }]);
  return words(random, random.pick([8, 8, 70]));
}

function conversion(random, letters) {
  const letter = random.pick(letters);
  if ('%m'.includes(letter)) return { tail: letter };
  if ('cp'.includes(letter)) return { tail: letter, argument: integerArgument(random) };
  if ('diuoxXbB'.includes(letter)) {
    return { tail: random.pick(INTEGER_MODIFIERS) + letter, argument: integerArgument(random) };
  }
  if (letter === 's') {
    const argument = stringArgument(random);
    return { tail: 's', argument, room: argument?.length };
  }
  const value = double(random);
  const room = 'fF'.includes(letter) && Math.abs(value) > 1e40 ? 310 : 0;
  return { tail: random.pick(['', '', '', '', '', 'l', 'L']) + letter, argument: number(value), room };
}

/** Flags, width and precision: as programs write them, which takes the fast paths, or anything at all. */
function layout(random, star, isEveryday) {
  if (isEveryday) {
    const precision = random.pick(['', '', '.2', '.17', '.17', '.16', '.15', `.${random.int(0, 20)}`]);
    return random.pick(['', '', '', '', '8', '-12', '08', '+']) + precision;
  }
  const flags = random.several(0, 3, () => random.pick("-+ ##00'")).join('');
  const width = random.pick([() => '', () => '', () => random.int(1, 30), () => random.int(1, 200), star])();
  const places = () => `.${random.int(0, random.pick([3, 8, 20, 60, 1100]))}`;
  return flags + width + random.pick([() => '', () => '', () => '.', places, places, places, () => `.${star()}`])();
}

/** A double that lies exactly halfway at the precision that prints it. */
function halfway(random) {
  const bits = random.int(1, 30);
  const value = (2 * random.int(0, 2 ** random.int(1, 22)) + 1) / 2 ** bits;
  const digits = `${BigInt(value * 2 ** bits) * 5n ** BigInt(bits)}`.length;
  const tail = random.pick([`${bits - 1}f`, `${Math.max(digits - 2, 0)}e`, `${digits - 1}g`]);
  return { format: `%.${tail}`, args: [random.chance(0.3) ? -value : value], room: USUAL_ROOM };
}

/** A `format`, its `args`, and enough `room` for the result. */
export function randomFormat(random, hasErrno) {
  if (random.chance(0.08)) return halfway(random);
  const isEveryday = random.chance(0.4);
  const letters = (isEveryday ? 'dduxssfffgggec%' : 'diuoxXbBffFeEggGaAcssp%') + (hasErrno ? 'mm' : '');
  const numbered = random.chance(0.1);
  const args = [];
  let room = 1;
  const claim = (argument) => (args.push(argument) && numbered ? `${args.length}$` : '');
  const star = () => `*${claim(integerArgument(random, BigInt(random.int(-30, 30))))}`;
  const pieces = Array.from({ length: random.pick([1, 1, 1, 1, 2, 2, 4, random.int(1, 12)]) }, () => {
    const found = conversion(random, letters);
    const middle = layout(random, star, isEveryday);
    room += USUAL_ROOM + (found.room ?? 0) + Math.max(30, ...(middle.match(/\d+/g) ?? []));
    const position = 'argument' in found ? claim(found.argument) : '';
    return `${words(random, 2).replaceAll('%', '%%')}%${position}${middle}${found.tail}`;
  });
  return { format: (numbered ? pieces.reverse() : pieces).join(''), args, room };
}

/** The arguments from the format on, for a function with dots or for its `v` form. */
export const formatArguments = (name, format, args) => [format, ...(name[0] === 'v' ? [{ list: args }] : args)];

function* print(random, name, dialect) {
  const { format, args, room } = randomFormat(random, dialect === 'libc');
  const rest = formatArguments(name, format, args);
  if (dialect === 'libc') yield* setErrno(random.int(-2, 140));
  if (name === 'format') {
    yield call(name, ...rest);
  } else if (name.endsWith('asprintf')) {
    const result = yield* define('result', { ref: null });
    yield call(name, result, ...rest);
    yield { ...checkRef(result), expect: { bytes: '' } };
  } else {
    const size = name.endsWith('snprintf') ? [random.chance(0.2) ? random.int(0, 20) : room] : [];
    const dest = yield* define('dest', memory('', (size[0] ?? room) + 1));
    yield call(name, dest, ...size, ...rest);
    yield check(dest);
  }
}

export const PRINTING = [
  { dialect: 'core', names: 'snprintf format', weight: 130, script: print },
  { dialect: 'libc', names: 'sprintf snprintf asprintf vsprintf vsnprintf vasprintf format', weight: 6, script: print },
];
