// Reads the Kohi engine's material files (.kmt). Version 1 is a flat list of keys; version 2 has blocks.
import { type Block, readBlocks, type Setting } from './material-blocks.js';
import { readValue, type Value } from './material-values.js';

/** A texture and how it is sampled: `name`, `texture_name`, `filter_min`, `repeat_u` and so on. */
export type TextureMap = Record<string, string>;

/** A value for the shader. */
export interface Property extends Extra {
  name: string;
  type: string;
  value: Value;
}

interface Extra {
  /** The settings that this reader does not know, as text, so that none is lost. */
  extra?: Record<string, string>;
}

/** Version 1's keys appear as the maps and properties that version 2 would have. */
export interface Material extends Extra {
  version: 1 | 2;
  name: string;
  type?: string;
  shader?: string;
  maps: TextureMap[];
  properties: Property[];
}

// Early files of the flat form call themselves 0.1.
const VERSIONS = new Map<string, 1 | 2>([
  ['0.1', 1],
  ['1', 1],
  ['2', 2],
]);
const FLAT_MAPS = ['diffuse', 'specular', 'normal'];
const FLAT_PROPERTIES = { diffuse_colour: 'vec4', shininess: 'f32' };

/** Removes a setting from its block, so that what remains there is unknown. */
function take({ settings }: Block, key: string): Setting | undefined {
  const setting = settings.get(key);
  settings.delete(key);
  return setting;
}

function need(block: Block, key: string): Setting {
  const setting = take(block, key) ?? block.refuse(`this ${block.kind} has no "${key}=" line`);
  return setting.value === '' ? setting.refuse(`${key} has no value`) : setting;
}

function remaining({ settings }: Block): Record<string, string> {
  return Object.fromEntries([...settings].map(([key, { value }]) => [key, value]));
}

const extraOf = (block: Block): Extra => (block.settings.size > 0 ? { extra: remaining(block) } : {});

function property(name: string, type: string, { value, refuse }: Setting): Property {
  return { name, type, value: readValue(type, value, (problem) => refuse(`${name}: ${problem}`)) };
}

function readMaps(file: Block, blocks: Block[]): TextureMap[] {
  const flat = FLAT_MAPS.flatMap((name) => {
    const texture = take(file, `${name}_map_name`);
    return texture ? [{ name, texture_name: texture.value }] : [];
  });
  return [...flat, ...blocks.map((block) => ({ name: need(block, 'name').value, ...remaining(block) }))];
}

function readProperties(file: Block, blocks: Block[]): Property[] {
  const flat = Object.entries(FLAT_PROPERTIES).flatMap(([name, type]) => {
    const setting = take(file, name);
    return setting ? [property(name, type, setting)] : [];
  });
  const inBlocks = blocks.map((block) => ({
    ...property(need(block, 'name').value, need(block, 'type').value.toLowerCase(), need(block, 'value')),
    ...extraOf(block),
  }));
  return [...flat, ...inBlocks];
}

/** Parses the bytes of a material file. Throws a `MaterialError` that names the line at fault. */
export function parseMaterial(bytes: Uint8Array): Material {
  const [file, ...blocks] = readBlocks(bytes);
  const blocksOf = (wanted: Block['kind']): Block[] => blocks.filter(({ kind }) => kind === wanted);
  const version = need(file, 'version');
  return {
    version: VERSIONS.get(version.value) ?? version.refuse(`version "${version.value}" is not 1 or 2`),
    name: need(file, 'name').value,
    type: take(file, 'type')?.value,
    shader: take(file, 'shader')?.value,
    maps: readMaps(file, blocksOf('map')),
    properties: readProperties(file, blocksOf('prop')),
    ...extraOf(file),
  };
}
