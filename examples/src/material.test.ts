import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { parseMaterial } from './material.js';

const samplePath = fileURLToPath(new URL('../samples/stone-wall.kmt', import.meta.url));
const sample = readFileSync(samplePath, 'utf8');

const halfRoot = expect.closeTo(Math.SQRT1_2, 6);
const stoneWall = {
  name: 'Château wall',
  diffuse_map: 'textures/stone_wall.png',
  diffuse_colour: { x: 0.75, y: 0.5, z: 0.25, w: 1 },
  emissive_colour: { x: 0, y: 0, z: 0.125 },
  uv_scale: { x: 4, y: 2 },
  shininess: 32.5,
  two_sided: true,
  transform: {
    position: { x: 10, y: 0, z: -2.5 },
    rotation: { x: 0, y: halfRoot, z: 0, w: halfRoot },
    scale: { x: 1, y: 2, z: 1 },
    is_dirty: true,
  },
};

describe('parseMaterial', () => {
  it.each([
    ['LF', Buffer.from(sample)],
    ['CRLF', Buffer.from(sample.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(sample.replaceAll('\n', '\r'))],
    ['no last line end', Buffer.from(sample.trimEnd())],
    ['a byte-order mark', Buffer.from(`\uFEFF${sample}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${sample}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${sample}`, 'utf16le').swap16()],
    ['no-break spaces', Buffer.from(sample.replaceAll(' ', '\u00A0'))],
    ['tabs and capitals', Buffer.from(sample.replace(/^(\w+) = /gm, (_, key) => `\t${key.toUpperCase()}=\t`))],
  ])('reads the sample with %s', (_, file) => {
    expect(parseMaterial(file)).toEqual(stoneWall);
  });

  it('keeps = and # inside a value', () => {
    expect(parseMaterial(Buffer.from('name = a=b#2 # note\ntwo_sided = FALSE'))).toEqual({
      name: 'a=b#2',
      two_sided: false,
    });
  });

  it.each([
    ['shininess 3', 'expected "name = value"'],
    ['shine = 3', '"shine" is not one of name,'],
    ['name = b', 'name is set twice'],
    ['shininess =', 'shininess has no value'],
    ['shininess = 0,5', 'shininess: "0,5" is not a 32-bit float'],
    ['shininess = 1e39', 'shininess: "1e39" is not a 32-bit float'],
    ['uv_scale = 1', 'uv_scale: expected 2 number(s), found 1'],
    ['transform = 1 2 3', 'transform: expected 9 or 10 number(s), found 3'],
    ['two_sided = yes', 'two_sided: expected true, false, 1 or 0'],
    ['diffuse_map = caf\xe9', 'a byte is not UTF-8'],
    ['diffuse_map = a\0b', 'found the control character 0'],
  ])('names the line of %j', (line, problem) => {
    expect(() => parseMaterial(Buffer.from(`name = a\r\n\r\n${line}\r\n`, 'latin1'))).toThrow(`line 3: ${problem}`);
  });

  it('needs a name', () => {
    expect(() => parseMaterial(new Uint8Array(0))).toThrow('no line gives a name');
  });
});

describe('material-cli', () => {
  const cli = fileURLToPath(new URL('../dist/material-cli.js', import.meta.url));
  const run = (...args: string[]) => spawnSync(process.execPath, [cli, ...args], { encoding: 'utf8' });

  it('prints the sample as JSON', () => {
    expect(JSON.parse(run(samplePath).stdout)).toEqual(stoneWall);
  });

  it('exits with 1 for a missing file and 2 for a wrong call', () => {
    expect([run(`${samplePath}.missing`).status, run().status]).toEqual([1, 2]);
  });
});
