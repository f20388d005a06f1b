import { INPUT } from './memory';

export function countSequences(length: i32): i32 {
  // Zeros after the input expose a sequence that it cuts short.
  v128.store(length, i8x16.splat(0), INPUT);
  v128.store(length, i8x16.splat(0), INPUT + 16);
  let faults = i8x16.splat(0);
  let continuations = 0;
  for (let i = 0; i <= length; i += 16) {
    const bytes = v128.load(i, INPUT);
    const afterLead = v128.or(
      i8x16.sub_sat_u(v128.load(i, INPUT - 1), i8x16.splat(0x40)),
      v128.or(
        i8x16.sub_sat_u(v128.load(i, INPUT - 2), i8x16.splat(0x60)),
        i8x16.sub_sat_u(v128.load(i, INPUT - 3), i8x16.splat(0x70)),
      ),
    );
    // Top bits: of `afterLead` where a continuation is due, and of the last term for a byte above F4.
    const isContinuation = i8x16.lt_s(bytes, i8x16.splat(-64));
    faults = v128.or(faults, v128.or(v128.xor(afterLead, isContinuation), i8x16.sub_sat_u(bytes, i8x16.splat(0x75))));
    continuations += popcnt(i8x16.bitmask(isContinuation));
  }
  return i8x16.bitmask(faults) !== 0 ? -1 : length - continuations;
}
