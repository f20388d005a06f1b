// Up to this needle length, trying each position costs at most a constant factor.
const SHORT_NEEDLE = 16;

export function findByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  let i = start;
  // Four at a time: V8 does not unroll loops, and checks the array afresh on each turn.
  for (; i + 4 <= end; i += 4) {
    if (bytes[i] === byte) return i;
    if (bytes[i + 1] === byte) return i + 1;
    if (bytes[i + 2] === byte) return i + 2;
    if (bytes[i + 3] === byte) return i + 3;
  }
  for (; i < end; i++) if (bytes[i] === byte) return i;
  return -1;
}

export function findLastByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  for (let i = end - 1; i >= start; i--) if (bytes[i] === byte) return i;
  return -1;
}

export function findBytes(bytes: Uint8Array, start: number, end: number, needle: Uint8Array, length: number): number {
  if (length === 0) return start;
  if (length > end - start) return -1;
  if (length > SHORT_NEEDLE) return knuthMorrisPratt(bytes, start, end, needle, length);
  const first = needle[0];
  for (let at = start; at <= end - length; at++) {
    if (bytes[at] !== first) continue;
    let matched = 1;
    while (matched < length && bytes[at + matched] === needle[matched]) matched++;
    if (matched === length) return at;
  }
  return -1;
}

function knuthMorrisPratt(bytes: Uint8Array, start: number, end: number, needle: Uint8Array, length: number): number {
  // borders[i] is the length of the longest proper prefix of needle[0..i] that is also its suffix.
  const borders = new Int32Array(length);
  for (let i = 1, matched = 0; i < length; i++) {
    while (matched > 0 && needle[i] !== needle[matched]) matched = borders[matched - 1];
    if (needle[i] === needle[matched]) matched++;
    borders[i] = matched;
  }
  for (let i = start, matched = 0; i < end; i++) {
    while (matched > 0 && bytes[i] !== needle[matched]) matched = borders[matched - 1];
    if (bytes[i] === needle[matched] && ++matched === length) return i + 1 - length;
  }
  return -1;
}
