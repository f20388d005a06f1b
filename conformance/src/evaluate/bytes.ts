// The evaluator holds bytes as strings of one character a byte. It uses nothing of core, which it judges.
const BYTES = Symbol.for('charstar.bytes');
const GUARD = 0x37;
const CHUNK = 8192;

const encoder = new TextEncoder();
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Whether `value` is a `Uint8Array`, of any realm. */
export function isArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && Object.prototype.toString.call(value) === '[object Uint8Array]';
}

export function toArray(bytes: string): Uint8Array {
  const array = new Uint8Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) array[i] = bytes.charCodeAt(i);
  return array;
}

function fromArray(array: Uint8Array): string {
  let bytes = '';
  for (let i = 0; i < array.length; i += CHUNK) {
    bytes += Reflect.apply(String.fromCharCode, null, array.subarray(i, i + CHUNK));
  }
  return bytes;
}

/** All the bytes of anything string-like; `null` for a NULL string object, `undefined` for any other value. */
export function bytesOf(value: unknown): string | null | undefined {
  if (typeof value === 'string') return fromArray(encoder.encode(value));
  if (isArray(value)) return fromArray(value);
  const array = (value as { [BYTES]?: () => Uint8Array | null } | null | undefined)?.[BYTES]?.();
  return array && fromArray(array);
}

/** As {@link bytesOf}, but an array ends at its first NUL. */
export function stringOf(value: unknown): string | null | undefined {
  return isArray(value) ? fromArray(value).split('\0', 1)[0] : bytesOf(value);
}

/** The three ways in which each case's read-only strings are passed. */
export const STRING_FORMS = {
  terminated: (bytes: string): Uint8Array => toArray(`${bytes}\0`),
  view(bytes: string): Uint8Array {
    // Digits on both sides change the result of any call that reads past the view.
    const view = new Uint8Array(bytes.length + 5).fill(GUARD).subarray(3, -2);
    view.set(toArray(bytes));
    return view;
  },
  text(bytes: string): string | Uint8Array {
    const array = toArray(bytes);
    try {
      return strictDecoder.decode(array);
    } catch {
      return array;
    }
  },
};

export type StringForm = keyof typeof STRING_FORMS;
