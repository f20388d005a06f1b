// The cases are mostly short. These inputs are long enough for every fast path, and spoilt in every way.
import { type KernelPath, setKernelPath, text } from '@charstar/core';
import * as core from '@charstar/core/dialect';
import type { Place } from './memory-kinds.js';

const LONG = 120_000;
const SHORT = 9000;
const START = 4;
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/A';
// Line ends, padding, the URL alphabet, NUL, and a digit with its top bit set.
const NOTABLE = [0x0a, 0x20, 0x3d, 0x2d, 0x5f, 0x00, 0xc1];
const TABLE = new core.EscapeTable((byte) => (byte < 0x30 || byte > 0x7e ? `&#${byte};` : null));

interface Input {
  /** Spoilt by `odd`. */
  bytes: Uint8Array;
  unspoilt: Uint8Array;
  odd: number;
  end: number;
  /** Holds a copy of `bytes`, and has room for twice as many. */
  dest: Uint8Array;
}

/** Each kernel with the text that its good input repeats. */
const KERNELS: Record<string, [pattern: string, run: (input: Input) => unknown]> = {
  findByte: ['abc', ({ bytes, odd, end }) => core.findByte(bytes, odd, START, end)],
  findLastByte: ['abc', ({ bytes, odd, end }) => core.findLastByte(bytes, odd, START, end)],
  findBytes: ['a', ({ bytes, odd, end }) => core.findBytes(bytes, START, end, Uint8Array.of(97, 97, odd), 3)],
  commonPrefix: ['abc', ({ bytes, unspoilt, end }) => core.commonPrefix(bytes, 0, unspoilt, 0, end)],
  commonPrefixNoCase: ['abc', ({ bytes, unspoilt, end }) => core.commonPrefixNoCase(bytes, 0, unspoilt, 0, end)],
  lowerCase: [BASE64, ({ dest, end }) => core.lowerCase(dest, START, end)],
  upperCase: [BASE64, ({ dest, end }) => core.upperCase(dest, START, end)],
  countSequences: ['abcd€😀é', ({ bytes, end }) => core.countSequences(bytes, START, end)],
  findEscaped: ['abc', ({ bytes, end }) => core.findEscaped(bytes, START, end, TABLE)],
  appendEscaped: [BASE64, escaped],
  encodeHex: [BASE64, ({ dest, bytes, end }) => core.encodeHex(dest, 1, bytes, START, end, false)],
  decodeHex: ['0123456789abcdefABCDEF', ({ dest, bytes, end }) => core.decodeHex(dest, 1, bytes, START, end)],
  encodeBase64: [BASE64, ({ dest, bytes, end }) => core.encodeBase64(dest, 1, bytes, START, end)],
  decodeBase64: [BASE64, ({ dest, bytes, end }) => core.decodeBase64(dest, 1, bytes, START, end)],
};

function escaped({ bytes, end }: Input): string {
  const out = new core.ByteBuffer('probe');
  core.appendEscaped(out, bytes, START, end, TABLE);
  return text(out.view());
}

/** A run of `count` odd bytes at `at`, in an input of `end` bytes. */
type Flaw = { odd: number; count: number; at: number; end: number };

function flaws(everyByte: boolean): Flaw[] {
  const places = [1024, 5120, SHORT].flatMap((edge) => [1, 2, 3, 4].map((back) => START + edge - back));
  const bytes = everyByte ? Array.from({ length: 256 }, (_, byte) => byte) : [];
  return [
    ...[21_504, 70_000, LONG - 1, LONG].map((at) => ({ odd: 0x3d, count: 1, at, end: LONG })),
    ...NOTABLE.flatMap((odd) => places.map((at, i) => ({ odd, count: 1 + (i % 5), at, end: START + SHORT }))),
    ...bytes.flatMap((odd) => [1, 4].map((count) => ({ odd, count, at: 2000 + odd, end: START + SHORT }))),
  ];
}

function isEqual(a: Uint8Array, b: Uint8Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Compares each fast path, on memory from `place`, with the plain path on ordinary arrays. Returns what differs. */
export function kernelDisagreements(place: Place, everyByte: boolean): string[] {
  const problems: string[] = [];
  for (const [name, [pattern, run]] of Object.entries(KERNELS)) {
    const good = new TextEncoder().encode(pattern.repeat(LONG / pattern.length + START));
    for (const { odd, count, at, end } of flaws(everyByte)) {
      const unspoilt = good.subarray(0, end + START);
      const bytes = unspoilt.slice().fill(odd, at, at + count);
      const attempt = (path: KernelPath, put: Place): { result: unknown; dest: Uint8Array } => {
        const dest = put(new Uint8Array(2 * bytes.length));
        dest.set(bytes);
        setKernelPath(path);
        return { result: run({ bytes: put(bytes), unspoilt: put(unspoilt), odd, end, dest }), dest };
      };
      const plain = attempt('plain', (array) => array);
      for (const path of ['native', 'simd', 'auto'] as const) {
        const { result, dest } = attempt(path, place);
        if (result === plain.result && isEqual(dest, plain.dest)) continue;
        problems.push(`${name} on the ${path} path, with ${count} of byte ${odd} at ${at} of ${end}`);
      }
    }
  }
  return problems;
}
