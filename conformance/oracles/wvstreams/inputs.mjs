// Random inputs, as Latin-1 text with one character for each byte.
const WORDS = [
  'reed',
  'Moss',
  'KELP',
  '42',
  '-7',
  '007',
  ' ',
  '\t',
  '\r\n',
  '\n',
  'caf\xc3\xa9',
  '\xff',
  '%s',
  '_',
  '\\',
  '"',
];

export function randomByte(random) {
  return random.chance(0.3) ? random.pick([0, 9, 10, 13, 32, 92, 127, 128, 255]) : random.int(0, 255);
}

export function randomBytes(random, most) {
  return random.several(0, most, () => String.fromCharCode(randomByte(random))).join('');
}

/** Up to `most` of `parts`, which is a string of characters or an array of strings. */
export function mixOf(random, parts, most) {
  return random.several(0, most, () => random.pick(parts)).join('');
}

export function randomText(random, most = 5) {
  return mixOf(random, WORDS, most);
}

/** Anything that a string parameter takes. */
export function randomValue(random) {
  return random.pick([
    () => null,
    () => random.int(-300, 300),
    () => BigInt.asIntN(64, (BigInt(random.uint32()) << 32n) | BigInt(random.uint32())),
    () => (random.fraction() - 0.5) * 10 ** random.int(-9, 9),
    () => mixOf(random, ['0', '1', '99999', '4294967296', ' ', '-', '+', 'x', '.'], 6),
    () => randomText(random),
    () => randomText(random, 1),
  ])();
}

function randomConversion(random) {
  const width = random.int(0, 12);
  // The original overruns when the width is above the precision.
  const precision = random.pick(['', '', '.', '.0', `.${width + random.int(0, 4)}`]);
  const flags = random.pick(['', '', '', '-', '0', '-0', '0-', '+', ' ', ' -', '#', '00']);
  const position = random.pick(['', '', '', `$${random.int(0, 7)}`, '$', '$-1']);
  const stray = random.chance(0.05) ? random.pick(['*', '_', ' ', ',', '\xe9']) : '';
  return `%${flags}${random.chance(0.5) ? width : ''}${precision}${position}${stray}${random.pick('sssssssc%')}`;
}

/** A format and its arguments. */
export function randomFormat(random) {
  const parts = random.several(0, 5, () => (random.chance(0.7) ? randomConversion(random) : random.pick('ab.$5 \n')));
  return [parts.join(''), ...random.several(1, 5, () => randomValue(random))];
}
