// Scripts for the utilities that return new strings. They stay clear of the calls on which the original crashes.
import { mixOf, randomBytes, randomText, randomValue } from './inputs.mjs';

/** The first `required` of `args`, and some of the rest, so that the defaults are tried too. */
export const someOf = (random, required, args) => args.slice(0, random.int(required, args.length));

export const orNull = (random, value) => (random.chance(0.08) ? null : value);

const anyText = (random, most) => randomBytes(random, most).replaceAll('\0', '');

export function escapes(random, script) {
  const url = mixOf(random, ['%', '%', '+', ' ', '\n', '4', '1', 'e', 'F', 'g', '0', '\xe9', '%2f'], 9);
  script.call('url_decode', ...someOf(random, 1, [orNull(random, url), random.chance(0.5)]));
  const text = orNull(random, anyText(random, random.pick([8, 8, 90])));
  script.call(
    'url_encode',
    ...someOf(random, 1, [text, orNull(random, anyText(random, 3) + mixOf(random, text || 'a', 2))]),
  );
  script.call('backslash_escape', text);
  script.call('non_breaking', orNull(random, randomText(random)));
}

export function literals(random, script) {
  const extra = () => ({
    ch: random.pick([10, 34, 92, 97, 123, 255]),
    esc: random.pick(['\\q', '\\qq', 'N', '\\n', '"', '\\', '\\x4', 'q"']),
  });
  const extras = random.pick([null, { constant: 'CSTR_TCLSTR_ESCAPES' }, random.several(0, 3, extra)]);
  const data = randomBytes(random, random.pick([6, 6, 90])) + mixOf(random, '{}a"\\', 3);
  script.call('cstr_escape', ...someOf(random, 2, [orNull(random, data), random.int(0, data.length), extras]));
  const parts = [...'aNq41 \n\xff{', '\\x41', '\\xfE', '\\q', ...[...'0abtnvr"\\<>'].map((name) => `\\${name}`)];
  const faults = ['"', '\\', '\\x', '\\f', '\\1', 'a'];
  const literal = () =>
    `${mixOf(random, ' \t', 1)}"${mixOf(random, random.chance(0.7) ? parts : [...parts, ...faults], 5)}"`;
  const text = random.several(0, 3, literal).join('') + (random.chance(0.2) ? random.pick([' ', ...faults]) : '');
  const [memory, size] = [script.make('memory', '.'.repeat(12)), script.make('ref', 99)];
  script.call(
    'cstr_unescape',
    ...someOf(random, 4, [orNull(random, text), orNull(random, memory), random.int(0, 12), size, extras]),
  );
  script.on(size, 'content');
  script.on(memory, 'content');
}

export function pieces(random, script) {
  const word = (most) => mixOf(random, [...'aaAbb;;.?! \xe9'], most);
  const [text, char] = [word(random.pick([9, 9, 300])), random.pick([97, 59, 32, 0xe9])];
  script.call('spacecat', ...someOf(random, 2, [randomValue(random) ?? text, word(4), char, random.chance(0.7)]));
  script.call('strreplace', text, word(2) || 'a', random.chance(0.3) ? randomValue(random) : word(3));
  for (const name of ['afterstr', 'beforestr']) script.call(name, orNull(random, text), orNull(random, word(2)));
  for (const name of ['strcount', 'undupe']) script.call(name, text, char);
  script.call('depunctuate', text || 'a');
  script.call('substr', text || 'a', random.int(0, 11), random.int(0, 11));
  script.call('snip_string', orNull(random, text), orNull(random, random.chance(0.5) ? text.slice(0, 2) : word(2)));
  script.call(
    'lookup',
    ...someOf(random, 2, [word(1), random.several(0, 6, () => orNull(random, word(1))), random.chance(0.5)]),
  );
}

export function names(random, script) {
  const path = mixOf(random, ['/', '/', 'a', 'bc', '.', '\\', '\xe9'], 6);
  for (const name of ['getfilename', 'getdirname']) script.call(name, path);
  const host = mixOf(random, 'aZ1..--__! \xe9', 7);
  script.call('nice_hostname', host);
  script.call('encode_hostname_as_DN', orNull(random, host));
}

/** An unsigned number of up to `bits` bits, often beside a place where a unit or a rounding changes. */
function randomSize(random, bits) {
  const any = (BigInt(random.uint32()) << 32n) | BigInt(random.uint32());
  const unit = random.pick([1000n, 1024n]) ** BigInt(random.int(0, 6));
  const edge = (unit * BigInt(random.pick([20, 20, 21, 30, 19_999, 20_479, random.int(0, 20_480)]))) / 20n;
  return BigInt.asUintN(bits, random.chance(0.5) ? any >> BigInt(random.int(0, 63)) : edge + BigInt(random.int(-1, 1)));
}

export function quantities(random, script) {
  const [count, method] = [randomSize(random, 64), random.int(0, 3)];
  const blocksize = random.pick([1, 1, 2, 512, 1000, 1024, 4096, 10 ** 6, 2 ** 20, randomSize(random, 20) + 1n]);
  for (const name of ['sizetoa', 'sizeitoa']) {
    script.call(name, ...someOf(random, 1, [count, blocksize, method]));
    script.call(name, count >> 40n, randomSize(random, 55) + 1n, method);
  }
  for (const name of ['sizektoa', 'sizekitoa']) script.call(name, ...someOf(random, 1, [count, method]));
  const seconds = () => random.pick([1, 30, 60, 1800, 3600, 4320, 86400]) * random.int(0, 62) + random.int(-1, 1);
  script.call('secondstoa', random.pick([seconds(), seconds() + seconds(), random.uint32()]));
  script.call('diff_dates', random.pick([0, 0, -seconds(), randomSize(random, 50)]), seconds());
  script.call('rfc1123_date', randomSize(random, random.pick([32, 38, 55])) * random.pick([1n, -1n]));
  script.call('metriculate', BigInt.asIntN(64, count * random.pick([1n, -1n])));
  script.call('ptr2str', orNull(random, count));
  const digits =
    mixOf(random, '--+ ', 1) + mixOf(random, '0123456789', 14) + mixOf(random, ['', '', '-', '.5', ' ', '\xb2'], 1);
  script.call('is_int', orNull(random, digits));
  const number = script.make('ref', random.pick([7, 7n]));
  script.call('wvstring_to_num', digits, number);
  script.on(number, 'content');
}
