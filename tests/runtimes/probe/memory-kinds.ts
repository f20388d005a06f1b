/** Copies bytes into one kind of memory. */
export type Place = (bytes: Uint8Array) => Uint8Array;

const PAGE = 65536;
const ARENA = 64 * PAGE;
// Digits around a view change the result of any call that reads past it.
const GUARD = 0x37;

/** Hands out views at odd offsets, with guard bytes between them, of memory from `allocate`. */
function viewsOf(allocate: (size: number) => Uint8Array): Place {
  let arena: Uint8Array = new Uint8Array();
  let used = 0;
  return (bytes) => {
    if (used + bytes.length + 4 > arena.length) {
      arena = allocate(ARENA + bytes.length).fill(GUARD);
      used = 0;
    }
    const start = (used + 2) | 1;
    used = start + bytes.length;
    arena.set(bytes, start);
    return arena.subarray(start, used);
  };
}

function webAssemblyMemory(size: number, shared: boolean): Uint8Array {
  const pages = Math.ceil(size / PAGE);
  return new Uint8Array(new WebAssembly.Memory({ initial: pages, maximum: pages, shared }).buffer);
}

/** The kinds of `Uint8Array` that this runtime has. `Foreign` is that class in another realm. */
export function memoryKinds(Foreign: Uint8ArrayConstructor): Record<string, Place> {
  if (new Foreign() instanceof Uint8Array) throw new Error('The other realm shares its Uint8Array with this one');
  return {
    'an odd offset': viewsOf((size) => new Uint8Array(size)),
    'another realm': viewsOf((size) => new Foreign(size)),
    'WebAssembly.Memory': viewsOf((size) => webAssemblyMemory(size, false)),
    'shared WebAssembly.Memory': viewsOf((size) => webAssemblyMemory(size, true)),
    ...(typeof Buffer === 'function' && { Buffer: viewsOf((size) => Buffer.alloc(size)) }),
  };
}
