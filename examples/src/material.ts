// Reads a material file of `name = value` lines with Kohi's string functions.
import {
  ref,
  string_index_of,
  string_split,
  string_to_bool,
  string_to_f32,
  string_to_transform,
  string_to_vec2,
  string_to_vec3,
  string_to_vec4,
  string_trim,
  strings_equal,
  strings_equali,
  text,
  transform,
  vec2,
  vec3,
  vec4,
} from '@charstar/kohi';
import { decodeLines, MaterialError } from './material-lines.js';

/** The settings that a file gives. It may leave out any but the name. */
export interface Material {
  name: string;
  diffuse_map?: string;
  diffuse_colour?: vec4;
  emissive_colour?: vec3;
  uv_scale?: vec2;
  shininess?: number;
  two_sided?: boolean;
  transform?: transform;
}

type Refuse = (problem: string) => never;
type Reader<T> = (value: Uint8Array, refuse: Refuse) => T;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

// Kohi stops quietly at text that it cannot read, so `0,5` would be 0 and a short vector would end in zeros.
function checkNumbers(value: Uint8Array, counts: number[], refuse: Refuse): void {
  const words = text(value).split(/[ \t]+/);
  const number = ref(0);
  for (const word of words) {
    if (DECIMAL.test(word) && string_to_f32(word, number) && Number.isFinite(number.value)) continue;
    refuse(`${JSON.stringify(word)} is not a 32-bit float; write numbers like -1234.5, with spaces between them`);
  }
  if (!counts.includes(words.length)) refuse(`expected ${counts.join(' or ')} number(s), found ${words.length}`);
}

function numbers<T>(counts: number[], create: () => T, parse: (str: Uint8Array, out: T) => boolean): Reader<T> {
  return (value, refuse) => {
    checkNumbers(value, counts, refuse);
    const out = create();
    parse(value, out);
    return out;
  };
}

function readBoolean(value: Uint8Array, refuse: Refuse): boolean {
  if (string_to_bool(value, ref(false))) return true;
  if (strings_equali(value, 'false') || strings_equal(value, '0')) return false;
  return refuse(`expected true, false, 1 or 0, found ${JSON.stringify(text(value))}`);
}

const readFloat = numbers([1], () => ref(0), string_to_f32);

const READERS: { [Key in keyof Material]-?: Reader<Material[Key]> } = {
  name: text,
  diffuse_map: text,
  diffuse_colour: numbers([4], () => new vec4(), string_to_vec4),
  emissive_colour: numbers([3], () => new vec3(), string_to_vec3),
  uv_scale: numbers([2], () => new vec2(), string_to_vec2),
  shininess: (value, refuse) => readFloat(value, refuse).value,
  two_sided: readBoolean,
  transform: numbers([9, 10], () => new transform(), string_to_transform),
};

const KEYS = Object.keys(READERS) as (keyof Material)[];

/** The line without its comment, which starts at a `#` that begins the line or follows a space or tab. */
function withoutComment(line: Uint8Array): Uint8Array {
  const hash = line.findIndex((byte, i) => byte === 0x23 && (i === 0 || line[i - 1] === 0x20 || line[i - 1] === 0x09));
  return string_trim(hash < 0 ? line : line.subarray(0, hash));
}

function readSetting(line: Uint8Array, material: Partial<Material>, refuse: Refuse): void {
  const equals = string_index_of(line, '=');
  if (equals < 0) refuse('expected "name = value"');
  const name = string_trim(line.subarray(0, equals));
  const value = string_trim(line.subarray(equals + 1));
  const key = KEYS.find((known) => strings_equali(known, name));
  if (key === undefined) refuse(`${JSON.stringify(text(name))} is not one of ${KEYS.join(', ')}`);
  if (key in material) refuse(`${key} is set twice`);
  if (strings_equal(value, '')) refuse(`${key} has no value`);
  Object.assign(material, { [key]: READERS[key](value, (problem) => refuse(`${key}: ${problem}`)) });
}

/** Parses the bytes of a material file. Throws a {@link MaterialError} that names the line at fault. */
export function parseMaterial(file: Uint8Array): Material {
  const lines: Uint8Array[] = [];
  string_split(decodeLines(file), '\n', lines, true, true);
  const material: Partial<Material> = {};
  for (const [index, line] of lines.map(withoutComment).entries()) {
    if (strings_equal(line, '')) continue;
    readSetting(line, material, (problem) => {
      throw new MaterialError(`line ${index + 1}: ${problem}`);
    });
  }
  if (material.name === undefined) throw new MaterialError('no line gives a name; add "name = ..."');
  return { ...material, name: material.name };
}
