import { hex, type Value, type Values } from './values.js';

export interface ScanRow {
  name: string;
  format: string;
  /** A letter for each out-parameter: `i` int, `u` unsigned, `l` long, `f` float, `d` double or `s` string. */
  kinds: string;
  /** The values that the scan should give. */
  values(v: Values): Value[];
  line(values: Value[]): string;
}

function row<const Given extends Value[]>(
  name: string,
  format: string,
  kinds: string,
  values: (v: Values) => Given,
  line: (...values: Given) => string,
): ScanRow {
  return { name, format, kinds, values, line: (given) => line(...(given as Given)) };
}

const short = (v: Values): number => Number(v.real().toFixed(v.int(1, 4)));

// biome-ignore format: a table, one row to a line
export const SCAN_ROWS: readonly ScanRow[] = [
  row('int', '%d', 'i', (v) => [v.signed()], (a) => `${a}`),
  row('size', '%dx%d', 'ii', (v) => [v.int(16, 4096), v.int(16, 4096)], (a, b) => `${a}x${b}`),
  row('date', '%4d-%2d-%2d', 'iii', (v) => [v.int(1970, 2040), v.int(1, 12), v.int(1, 28)], (...all) => all.map((n) => `${n}`.padStart(2, '0')).join('-')),
  row('ip', '%u.%u.%u.%u', 'uuuu', (v) => [v.byte(), v.byte(), v.byte(), v.byte()], (...all) => all.join('.')),
  row('long', '%ld', 'l', (v) => [v.long()], (a) => `${a}`),
  row('any-base', '%i', 'i', (v) => [v.count()], (a) => (a % 2 ? `0x${hex(a)}` : `${a}`)),
  row('hex', '%x', 'u', (v) => [v.bits()], (a) => hex(a)),
  row('colour', '#%2x%2x%2x', 'uuu', (v) => [v.byte(), v.byte(), v.byte()], (...all) => `#${all.map((n) => hex(n, 2)).join('')}`),
  row('mapping', '%lx-%lx %4s', 'lls', (v) => [BigInt(v.address()), BigInt(v.address()), 'r-xp'], (a, b, c) => `${hex(a)}-${hex(b)} ${c} 00000000 08:01`),
  row('word', '%31s', 's', (v) => [v.word()], (a) => `${a} and the rest`),
  row('named', '%31s %d', 'si', (v) => [v.word(), v.signed()], (a, b) => `${a} ${b}`),
  row('request', '%15s %31s HTTP/%d.%d', 'ssii', (v) => ['GET', v.folder(), 1, v.int(0, 1)], (a, b, c, d) => `${a} ${b} HTTP/${c}.${d}`),
  row('memory', 'MemTotal: %u kB', 'u', (v) => [v.count()], (a) => `MemTotal: ${`${a}`.padStart(12)} kB`),
  row('setting', '%31[^=]=%31[^\n]', 'ss', (v) => [v.word(), v.folder()], (a, b) => `${a}=${b}\n`),
  row('section', ' [%31[a-z0-9_]]', 's', (v) => [v.word()], (a) => `[${a}]`),
  row('skip', '%*s %*d %d', 'i', (v) => [v.count()], (a) => `cpu0 4705 ${a} 584 3699176 23060 0 277 0 0 0 4705 356 584 3699`),
  row('option', '-%c %d', 'si', (v) => [v.letter(), v.count()], (a, b) => `-${a} ${b}`),
  row('vertex', 'v %f %f %f', 'fff', (v) => [short(v), short(v), short(v)], (...all) => `v ${all.join(' ')}`),
  row('csv', '%d,%31[^,],%lf', 'isd', (v) => [v.count(), v.word(), short(v)], (...all) => all.join(',')),
  row('17-digits', '%lg', 'd', (v) => [v.real()], (a) => a.toPrecision(17)),
];

/** The texts that `strtod` reads. */
export const STRTOD_ROWS: Readonly<Record<string, (v: Values) => string>> = {
  whole: (v) => `${v.count()}`,
  short: (v) => `${short(v)}`,
  exponent: (v) => v.scientific().toExponential(6),
  '17-digits': (v) => v.real().toPrecision(17),
};
