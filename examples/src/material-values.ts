// Reads the typed values of a material's properties with Kohi's string functions.
import {
  type ByteLike,
  mat4,
  ref,
  string_to_f32,
  string_to_i64,
  string_to_mat4,
  string_to_vec2,
  string_to_vec3,
  string_to_vec4,
  text,
  vec2,
  vec3,
  vec4,
} from '@charstar/kohi';

export type Value = number | vec2 | vec3 | vec4 | mat4;

/** Throws an error that names the line at fault. */
export type Refuse = (problem: string) => never;

type Reader = (value: ByteLike, refuse: Refuse) => Value;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

// Kohi stops quietly at text that it cannot read, so `0,5` would be 0 and a short vector would end in zeros.
function readFloats(value: ByteLike, count: number, refuse: Refuse): number[] {
  const floats = text(value)
    .split(/[ \t]+/)
    .map((word) => {
      const float = ref(0);
      if (DECIMAL.test(word) && string_to_f32(word, float) && Number.isFinite(float.value)) return float.value;
      return refuse(`${JSON.stringify(word)} is not a 32-bit float; write numbers like -1234.5, with spaces between`);
    });
  return floats.length === count ? floats : refuse(`expected ${count} number(s), found ${floats.length}`);
}

function vector<T extends Value>(
  count: number,
  Vector: new () => T,
  parse: (str: ByteLike, out: T) => boolean,
): Reader {
  return (value, refuse) => {
    readFloats(value, count, refuse);
    const out = new Vector();
    parse(value, out);
    return out;
  };
}

// Kohi's narrower parsers wrap around, so `300` as a `u8` would be 44.
function integer(lowest: number, highest: number): Reader {
  return (value, refuse) => {
    const wide = ref(0n);
    const isWhole = /^[+-]?(?:0|[1-9]\d*)$/.test(text(value)) && string_to_i64(value, wide);
    if (isWhole && wide.value >= lowest && wide.value <= highest) return Number(wide.value);
    return refuse(`${JSON.stringify(text(value))} is not a whole number from ${lowest} to ${highest}`);
  };
}

const READERS = new Map<string, Reader>([
  ['f32', (value, refuse) => readFloats(value, 1, refuse)[0] as number],
  ['vec2', vector(2, vec2, string_to_vec2)],
  ['vec3', vector(3, vec3, string_to_vec3)],
  ['vec4', vector(4, vec4, string_to_vec4)],
  ['mat4', vector(16, mat4, string_to_mat4)],
  ...[8, 16, 32].flatMap((bits): [string, Reader][] => [
    [`i${bits}`, integer(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1)],
    [`u${bits}`, integer(0, 2 ** bits - 1)],
  ]),
]);

/** Reads `value` as the Kohi type that `type` names, such as `f32` or `vec4`. */
export function readValue(type: string, value: ByteLike, refuse: Refuse): Value {
  const read = READERS.get(type);
  return read ? read(value, refuse) : refuse(`the type "${type}" is not one of ${[...READERS.keys()].join(', ')}`);
}
