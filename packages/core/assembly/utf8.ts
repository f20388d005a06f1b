import { each } from './constants';
import { INPUT } from './memory';

export function countSequences(length: i32): i32 {
  // Zeros after the input expose a sequence that it cuts short.
  v128.store(length, i8x16.splat(0), INPUT);
  v128.store(length, i8x16.splat(0), INPUT + 16);
  // Subtracting one of these leaves the top bit set from C0, E0, F0 or F5 up.
  const fromC0 = each(0x40);
  const fromE0 = each(0x60);
  const fromF0 = each(0x70);
  const fromF5 = each(0x75);
  const firstLead = each(0xc0);
  let faults = i8x16.splat(0);
  let continuations = 0;
  for (let i = 0; i <= length; i += 16) {
    const bytes = v128.load(i, INPUT);
    const isDue = v128.or(
      i8x16.sub_sat_u(v128.load(i, INPUT - 1), fromC0),
      v128.or(i8x16.sub_sat_u(v128.load(i, INPUT - 2), fromE0), i8x16.sub_sat_u(v128.load(i, INPUT - 3), fromF0)),
    );
    const isContinuation = i8x16.lt_s(bytes, firstLead);
    faults = v128.or(faults, v128.or(v128.xor(isDue, isContinuation), i8x16.sub_sat_u(bytes, fromF5)));
    continuations += popcnt(i8x16.bitmask(isContinuation));
  }
  return i8x16.bitmask(faults) !== 0 ? -1 : length - continuations;
}
