import { type Cost, type Ratio, type Row, ratioAgainst } from '../results.js';

const rounded = (value: number, digits: number): string =>
  value >= 10 ** digits ? value.toFixed(0) : value.toPrecision(digits);

export function duration(nanoseconds: number): string {
  const step = Math.min(Math.max(Math.floor(Math.log10(nanoseconds * 1.0005) / 3), 0), 3);
  return `${rounded(nanoseconds / 1000 ** step, 3)} ${['ns', 'µs', 'ms', 's'][step]}`;
}

export const factor = (value: number): string =>
  value < 0.01 ? '<0.01' : value < 9.995 ? value.toFixed(2) : value.toFixed(0);

/** As `1.52x (1.48–1.60)`. */
export function ratioText(ratio: Ratio | undefined): string {
  return ratio ? `${factor(ratio.median)}x (${factor(ratio.low)}–${factor(ratio.high)})` : '';
}

export function costText({ nanoseconds, peakBytes, addedBytes }: Cost): string {
  return `${duration(nanoseconds)}, ${(peakBytes / 1e6).toFixed(0)} MB (+${(addedBytes / 1e6).toFixed(0)})`;
}

export function verdict(row: Row): 'met' | 'missed' | 'not measured' {
  const ratio = ratioAgainst(row, 'peer', 'c');
  if (!ratio) return 'not measured';
  return ratio.median >= (row.goal ?? 0) ? 'met' : 'missed';
}
