// Random keys, values and files. A string has one character for each byte.

const NAMES = ['a', 'A', 'b', 'B', 'c'];
const AWKWARD = [...'{{}}\\\\""  \t\n\r\v=[]#;/a-\xa0\xe9\xc9', 'ab', '\r\n'];
const VALUES = ['', '', 'one', 'two', 'Two', '*1', '*2', '*3', '*0', '*-1', '*1x', '*', '* 1'];

export const awkwardText = (random, max = 7) => random.several(0, max, () => random.pick(AWKWARD)).join('');

/** From few names, so that calls meet. */
export function smallKey(random, { wild = false, slash = false } = {}) {
  const name = () => (wild && random.chance(0.3) ? random.pick(['*', '*', '*', '...']) : random.pick(NAMES));
  return random.several(random.chance(0.1) ? 0 : 1, 3, name).join('/') + (slash && random.chance(0.1) ? '/' : '');
}

export const smallValue = (random) => (random.chance(0.25) ? null : random.pick(VALUES));

export function looseKey(random) {
  const pieces = ['a', 'A', 'ab', '_', '-', '\xc9', '\xe9', '*', '*', '...', '..', ''];
  return random.several(0, 4, () => random.pick(pieces)).join('/');
}

export function numberText(random) {
  const pieces = [
    '',
    ' ',
    '-',
    '+',
    '0',
    '0x',
    '7',
    '8',
    'f',
    '2147483648',
    '99999999999999999999',
    'Yes',
    'oFF',
    'on',
  ];
  return random.several(1, 3, () => random.pick(pieces)).join('');
}

export function iniText(random) {
  const part = () => (random.chance(0.6) ? smallKey(random, { slash: true }) : awkwardText(random, 4));
  const line = () =>
    random.pick([
      () => `${part()} = ${part()}`,
      () => `${part()}=${awkwardText(random)}`,
      () => `[${part()}]`,
      () => `#${awkwardText(random)}`,
      () => awkwardText(random),
      () => `${part()}=${part()}${random.chance(0.2) ? '\0' : ''}${part()}`,
    ])();
  // The blank first line keeps a NUL from making the text look like UTF-16.
  return `\n\n${random.several(0, 8, () => line() + random.pick(['\n', '\n', '\n', '\r\n', '\r', ''])).join('')}`;
}

/** Only schemes that stay in memory. */
export function moniker(random, depth = 3) {
  const inner = () => moniker(random, depth - 1);
  const word = () => random.pick([(m) => `{${m}}`, (m) => `{${m}}`, (m) => m, (m) => `"${m}"`])(inner());
  if (depth === 0 || random.chance(0.2)) {
    return random.pick([
      'temp:',
      'temp:',
      'temp:',
      'temp',
      ' temp: ',
      'temp:x',
      'TEMP:',
      'null:',
      'nosuch:',
      '',
      'temp :',
    ]);
  }
  return random.pick([
    () => `default:${inner()}`,
    () => `readonly:${inner()}`,
    () => `bachelor:${inner()}`,
    () => `transaction:${inner()}`,
    () => `list:${random.several(0, 3, word).join(random.pick([' ', '\t ']))}`,
    () => `subtree:${word()} ${random.pick(['a', 'a/b', '{a b}', '', 'a b'])}`,
  ])();
}
