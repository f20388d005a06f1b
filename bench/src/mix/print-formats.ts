// Formats in the proportions of real C programs: short, with about two conversions, most of them %s and %d.
import { hex, type Value, type Values } from './values.js';

export interface PrintRow {
  name: string;
  format: string;
  args(v: Values): Value[];
  /** The right text, computed without a printf. */
  text(args: Value[]): string;
}

function row<const Args extends Value[]>(
  name: string,
  format: string,
  args: (v: Values) => Args,
  text: (...args: Args) => string,
): PrintRow {
  return { name, format, args, text: (given) => text(...(given as Args)) };
}

const pad = (value: Value, width: number, filler = ' '): string => String(value).padStart(width, filler);
const exponential = (value: number, places: number): string =>
  value.toExponential(places).replace(/e(.)(\d)$/, 'e$10$2');

function general(value: number, digits: number): string {
  const exponent = Number(value.toExponential(digits - 1).split('e')[1]);
  const text =
    exponent < -4 || exponent >= digits ? exponential(value, digits - 1) : value.toFixed(digits - 1 - exponent);
  return text.includes('.') ? text.replace(/\.?0*(e|$)/, '$1') : text;
}

// biome-ignore format: a table, one row to a line
export const PRINT_ROWS: readonly PrintRow[] = [
  row('word', '%s', (v) => [v.word()], (a) => a),
  row('line', '%s\n', (v) => [v.message()], (a) => `${a}\n`),
  row('path', '%s/%s', (v) => [v.folder(), v.word()], (a, b) => `${a}/${b}`),
  row('file-name', '%s/%s.%s', (v) => [v.folder(), v.word(), v.word()], (a, b, c) => `${a}/${b}.${c}`),
  row('error', 'cannot open %s: %s', (v) => [v.folder(), v.message()], (a, b) => `cannot open ${a}: ${b}`),
  row('sentence', 'The option "%s" is not known here; see the manual for %s.', (v) => [v.word(), v.word()], (a, b) => `The option "${a}" is not known here; see the manual for ${b}.`),
  row('link', '<a href="%s">%s</a>', (v) => [v.folder(), v.word()], (a, b) => `<a href="${a}">${b}</a>`),
  row('utf8', 'to %s', (v) => [v.place()], (a) => `to ${a}`),
  row('setting', '%s=%d', (v) => [v.word(), v.signed()], (a, b) => `${a}=${b}`),
  row('location', '%s:%d: %s', (v) => [v.folder(), v.int(1, 3000), v.message()], (a, b, c) => `${a}:${b}: ${c}`),
  row('columns', '%-16s %8s', (v) => [v.word(), v.word()], (a, b) => `${a.padEnd(16)} ${pad(b, 8)}`),
  row('prefix', '%.*s', (v) => [v.int(2, 17), v.message()], (n, a) => a.slice(0, n)),
  row('int', '%d', (v) => [v.signed()], (a) => `${a}`),
  row('size', '%dx%d', (v) => [v.int(16, 4096), v.int(16, 4096)], (a, b) => `${a}x${b}`),
  row('time', '%02d:%02d:%02d', (v) => [v.int(0, 23), v.int(0, 59), v.int(0, 59)], (...all) => all.map((n) => pad(n, 2, '0')).join(':')),
  row('percent', '%3d%% done', (v) => [v.int(0, 100)], (a) => `${pad(a, 3)}% done`),
  row('ip', '%u.%u.%u.%u', (v) => [v.byte(), v.byte(), v.byte(), v.byte()], (...all) => all.join('.')),
  row('long', '%ld bytes', (v) => [Number(v.long())], (a) => `${a} bytes`),
  row('bigint', '%llu', (v) => [v.hash()], (a) => `${a}`),
  row('byte', '%02x', (v) => [v.byte()], (a) => hex(a, 2)),
  row('colour', '#%02X%02X%02X', (v) => [v.byte(), v.byte(), v.byte()], (...all) => `#${all.map((n) => hex(n, 2).toUpperCase()).join('')}`),
  row('flags', '0x%08x', (v) => [v.bits()], (a) => `0x${hex(a, 8)}`),
  row('pointer', 'at %p', (v) => [v.address()], (a) => `at 0x${hex(a)}`),
  row('char', '-%c', (v) => [v.letter().charCodeAt(0)], (a) => `-${String.fromCharCode(a)}`),
  row('float', '%f', (v) => [v.real()], (a) => a.toFixed(6)),
  row('price', '%.2f', (v) => [v.real()], (a) => a.toFixed(2)),
  row('signed-float', '%+10.3f', (v) => [v.real()], (a) => pad((a < 0 ? '' : '+') + a.toFixed(3), 10)),
  row('general', '%g', (v) => [v.real()], (a) => general(a, 6)),
  row('exponent', '%e', (v) => [v.real()], (a) => exponential(a, 6)),
  row('17-digits', '%.17g', (v) => [v.real()], (a) => general(a, 17)),
];
