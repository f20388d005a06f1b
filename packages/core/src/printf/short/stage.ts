// The memory that short texts are printed to. It is never replaced, so V8 compiles its address and length into the
// code, provided that each module reads it through a constant of its own: exports are looked up on every use.

const bytes = /* @__PURE__ */ new Uint8Array(4096);

export const stageBytes: Uint8Array = bytes;
/** The same memory, for four bytes at a time. */
export const stageWords: DataView = /* @__PURE__ */ (() => new DataView(bytes.buffer))();

// Node 20 looks a typed array's methods up at each call, unless they are held in a constant.
const set = /* @__PURE__ */ (() => Uint8Array.prototype.set)();

// Measured on V8: from about this length, `set` with a view made earlier beats a loop.
const SHORTEST_SET = 20;
const MOST_PREFIXES = 256;
const prefixes: (Uint8Array | undefined)[] = /* @__PURE__ */ Array.from({ length: MOST_PREFIXES });

/** Writes the first `length` bytes of the stage and a terminator to `dest`. */
export function copyStage(dest: Uint8Array, length: number): void {
  if (length >= SHORTEST_SET) {
    set.call(dest, (length < MOST_PREFIXES ? prefixes[length] : undefined) ?? prefix(length));
  } else {
    // Two at a time: an odd one out lands where the terminator goes.
    for (let i = 0; i < length; i += 2) {
      dest[i] = bytes[i];
      dest[i + 1] = bytes[i + 1];
    }
  }
  dest[length] = 0;
}

function prefix(length: number): Uint8Array {
  const view = bytes.subarray(0, length);
  if (length < MOST_PREFIXES) prefixes[length] = view;
  return view;
}
