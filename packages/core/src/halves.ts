// A 64-bit integer as two halves of 32 bits: arithmetic on those allocates nothing, unlike that on a `bigint`.

const whole = /* @__PURE__ */ new BigInt64Array(1);
const unsigned = /* @__PURE__ */ new BigUint64Array(whole.buffer);
const parts = /* @__PURE__ */ new Int32Array(whole.buffer);
const LOW = /* @__PURE__ */ new Uint8Array(Uint16Array.of(0x100).buffer)[0];

/** Bits 0 to 31 of `value`, as a signed number. */
export function lowHalf(value: bigint): number {
  whole[0] = value;
  return parts[LOW];
}

/** Bits 32 to 63 of `value`, as a signed number. */
export function highHalf(value: bigint): number {
  whole[0] = value;
  return parts[1 - LOW];
}

/** The integer with these halves, each of which wraps to 32 bits. */
export function joinHalves(high: number, low: number, signed: boolean): bigint {
  parts[LOW] = low;
  parts[1 - LOW] = high;
  return signed ? whole[0] : unsigned[0];
}

/** `BigInt(value)` for a safe integer, in a third of the time on V8. */
export function toBigInt(value: number): bigint {
  return joinHalves(Math.floor(value / 0x100000000), value, true);
}
