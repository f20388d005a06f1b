// How scripts and their results are written. In scripts, a string has one character for each byte.

/** An argument of a call: NULL, a number or a string. A generator's kind is an object, as `{ word: 'temp' }`. */
export function encode(value) {
  if (value === null) return '-';
  if (typeof value === 'string') return `x${Buffer.from(value, 'latin1').toString('hex')}`;
  return value.word ?? String(Number(value));
}

export function decode(word) {
  return Buffer.from(word.slice(1), 'hex').toString('latin1');
}

/** A line of results, with its strings made readable. */
export function readable(line) {
  return line.replace(/\bx(?:[0-9a-f]{2})*\b/g, (word) => JSON.stringify(decode(word)));
}

export function formatCall([name, ...args]) {
  return [name, ...args.map(encode)].join(' ');
}
