import { CLASSES, ENTRIES, INPUT, OUTPUT } from './memory';

/** One bit for each of the 16 bytes at `index` that is escaped. */
function escapedBits(index: i32, lowRows: v128, highRows: v128): u64 {
  const bytes = v128.load(index, INPUT);
  // A swizzle gives zero for an index with its top bit set, so each byte hits one of the two rows.
  const column = v128.and(bytes, i8x16.splat(0x8f as i8));
  const rows = v128.or(
    i8x16.swizzle(lowRows, column),
    i8x16.swizzle(highRows, v128.xor(column, i8x16.splat(0x80 as i8))),
  );
  const bit = i8x16.swizzle(
    i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0),
    v128.and(i16x8.shr_u(bytes, 4), i8x16.splat(7)),
  );
  return i8x16.bitmask(i8x16.eq(v128.and(rows, bit), bit)) as u64;
}

export function findEscaped(length: i32): i32 {
  const lowRows = v128.load(CLASSES);
  const highRows = v128.load(CLASSES + 16);
  for (let i = 0; i < length; i += 16) {
    const hits = inline.always(escapedBits(i, lowRows, highRows));
    if (hits !== 0) return min(i + (ctz(hits) as i32), length);
  }
  return length;
}

function copyBlock(to: i32, from: i32): void {
  v128.store(to, v128.load(from, INPUT), OUTPUT);
  v128.store(to, v128.load(from, INPUT + 16), OUTPUT + 16);
  v128.store(to, v128.load(from, INPUT + 32), OUTPUT + 32);
  v128.store(to, v128.load(from, INPUT + 48), OUTPUT + 48);
}

/** Returns the length of the output. Blocks of 64 bytes keep mispredicted branches few. */
export function escapeAll(length: i32): i32 {
  const lowRows = v128.load(CLASSES);
  const highRows = v128.load(CLASSES + 16);
  // How far the output has run ahead of the input.
  let growth = 0;
  for (let block = 0; block < length; block += 64) {
    let hits =
      inline.always(escapedBits(block, lowRows, highRows)) |
      (inline.always(escapedBits(block + 16, lowRows, highRows)) << 16) |
      (inline.always(escapedBits(block + 32, lowRows, highRows)) << 32) |
      (inline.always(escapedBits(block + 48, lowRows, highRows)) << 48);
    if (length - block < 64) hits &= ((1 as u64) << ((length - block) as u64)) - 1;
    inline.always(copyBlock(block + growth, block));
    for (; hits !== 0; hits &= hits - 1) {
      const at = block + (ctz(hits) as i32);
      const entry = load<u64>((load<u8>(at, INPUT) as i32) << 3, ENTRIES);
      store<u64>(at + growth, entry, OUTPUT);
      growth += ((entry >> 56) as i32) - 1;
      inline.always(copyBlock(at + 1 + growth, at + 1));
    }
  }
  return length + growth;
}
