// Numbers and number-like texts, drawn mostly from where implementations go wrong: ties, carries and range ends.
const view = new DataView(new ArrayBuffer(8));

export function bitsOf(value) {
  view.setFloat64(0, value);
  return view.getBigUint64(0);
}

function fromBits(bits) {
  view.setBigUint64(0, BigInt.asUintN(64, bits));
  return view.getFloat64(0);
}

const bits64 = (random) => (BigInt(random.uint32()) << 32n) | BigInt(random.uint32());
const run = (random, min, max, alphabet) => random.several(min, max, () => random.pick(alphabet)).join('');

export function integer(random) {
  const value = random.pick([
    () => BigInt(random.int(0, 12)),
    () => bits64(random) >> BigInt(random.int(0, 63)),
    () => (1n << BigInt(random.pick([7, 8, 15, 16, 31, 32, 47, 53, 63, 64]))) + BigInt(random.int(-2, 2)),
    () => 10n ** BigInt(random.int(0, 19)) + BigInt(random.int(-1, 1)),
  ])();
  return random.chance(0.3) ? -value : value;
}

export function double(random) {
  const value = random.pick([
    () => fromBits(bits64(random) >> 1n),
    () => fromBits(bits64(random) >> BigInt(random.int(11, 63))),
    () => random.int(0, 99999) / 2 ** random.int(0, 12),
    () => random.int(0, 9999999) / 10 ** random.int(0, 9),
    () => random.fraction(),
    () => fromBits((bits64(random) >> 12n) | (BigInt(random.int(990, 1090)) << 52n)),
    () => Number(`${random.int(0, 99999)}5e${random.int(-12, 3)}`),
    () => random.fraction() * 10 ** random.int(-25, 25),
    () => Number(`${'9'.repeat(random.int(1, 17))}${random.pick('456')}e${random.int(-22, 3)}`),
    () => fromBits(bitsOf(Number(`1e${random.int(-320, 308)}`)) + BigInt(random.int(-2, 2))),
    () => fromBits(bitsOf(2 ** random.int(-1000, 1023)) - BigInt(random.int(0, 2))),
    () => random.pick([0, 0.5, 1, Infinity, Number.NaN, Number.MAX_VALUE, Number.MIN_VALUE]),
  ])();
  // JavaScript has one NaN, without a sign.
  if (Number.isNaN(value)) return Number.NaN;
  return random.chance(0.3) ? -value : value;
}

/** The exact decimal of a point halfway between two floats or two doubles, sometimes nudged to one side. */
function tie(random) {
  const [precision, lowest, highest] = random.pick([
    [24, -150, 103],
    [24, -30, 10],
    [53, -1075, 970],
    [53, -60, 12],
  ]);
  const twos = random.chance(0.2) ? random.pick([lowest, highest]) : random.int(lowest, highest);
  const full = (1n << BigInt(precision + 1)) - 1n;
  let odd = random.chance(0.1) ? full : (bits64(random) & full) | 1n | (1n << BigInt(precision));
  if (twos === lowest) odd = (odd >> BigInt(random.int(0, precision))) | 1n;
  const digits = twos < 0 ? odd * 5n ** BigInt(-twos) : odd << BigInt(twos);
  const extra = random.pick([0, 1, 3, 60]);
  const nudged = `${digits * 10n ** BigInt(extra) + BigInt(extra && random.int(-1, 1))}`;
  const kept = random.chance(0.3) ? nudged.slice(0, random.int(9, 22)) : nudged;
  return `${kept}e${Math.min(twos, 0) - extra + nudged.length - kept.length}`;
}

function hexNearRangeEnd(random) {
  const fraction = run(random, 0, 16, '0008ff1');
  const exponent = random.pick([-1075, -1023, -150, -127, 0, 126, 1022]) + random.int(-3, 3);
  // The one divergence: glibc 2.36 misrounds a subnormal of exactly 25 bits (54 for a double). A case covers it.
  const misrounded = exponent < -126 && /^(.{5}[1f]|.{13}8)0*$/.test(fraction);
  return misrounded ? hexNearRangeEnd(random) : `0x1.${fraction}p${exponent}`;
}

const decorate = (random, text) =>
  random.pick(['', '', '', ' ', '\t\n']) +
  random.pick(['', '', '', '-', '+']) +
  text +
  random.pick(['', '', '', 'e', 'x', 'p', 'E+', '.', 'i', '(']);

export function floatText(random) {
  const hex = '00123456789abcdefABF8';
  const text = random.pick([
    () => `${Math.abs(double(random))}`,
    () => Math.abs(double(random)).toExponential(random.int(0, 30)),
    () => Math.abs(double(random)).toPrecision(random.int(15, 20)),
    () => tie(random),
    () => `${run(random, 0, 20, '00123456789')}.${run(random, 0, 20, '00123456789')}`,
    () => `${run(random, 1, 4, '0123456789')}e${random.pick([random.int(-340, 320), integer(random)])}`,
    () => `0${random.pick('xX')}${run(random, 0, 9, hex)}${random.pick(['', '.'])}${run(random, 0, 16, hex)}`,
    () => hexNearRangeEnd(random),
    () => random.pick(['infinity', 'INFINITY', 'nan(x_1)', 'NaN()']).slice(0, random.int(1, 9)),
    () => run(random, 0, 7, '0001x.eep+-9a'),
  ])();
  return decorate(random, text);
}

export function integerText(random) {
  const magnitude = BigInt.asUintN(66, integer(random));
  const text = random.pick([
    () => `${integer(random)}`.replace('-', ''),
    () => `0${random.pick('xX')}${magnitude.toString(16)}`,
    () => `0${magnitude.toString(8)}`,
    () => magnitude.toString(random.int(2, 36)),
    () => run(random, 0, 6, '0001789xXbfg-'),
    () => random.pick(['(nil)', '(NIL', '0', '0x']),
  ])();
  return decorate(random, text);
}

const ASCII = [...'abcxyzABC019_-]^%,  \t'];
const UTF8 = [...ASCII, '\xc3\xa9', '\xe2\x82\xac', '\xf0\x9f\x98\x80', '\xef\xbb\xbf'];
const ALPHABETS = [ASCII, ASCII, UTF8, UTF8, [...UTF8, '\xff', '\xc3']];

/** Latin-1 text that stands for bytes. Most is UTF-8, and so is also passed as a JavaScript string. */
export function words(random, longest) {
  return run(random, 0, longest, random.pick(ALPHABETS));
}

/** Texts from one small alphabet, so that searches and comparisons come near to matching. */
export function relatedTexts(random) {
  const alphabet = random.pick(['ab', 'aAbB', '0019.a', 'ab, ;\0', '@[`{aZ\x80\xff', UTF8]);
  return (longest = random.pick([3, 12, 12, 80, 600])) => run(random, 0, longest, alphabet);
}
