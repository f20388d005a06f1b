import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { parseMaterial } from './material.js';

const samplePath = fileURLToPath(new URL('../samples/stone-wall.kmt', import.meta.url));
const sample = readFileSync(samplePath, 'utf8');

const stoneWall = {
  version: 2,
  name: 'Château wall',
  type: 'phong',
  shader: 'Shader.Builtin.Material',
  maps: [{ name: 'diffuse', filter_min: 'nearest', repeat_u: 'clamp_to_edge', texture_name: 'stone_wall' }],
  properties: [
    { name: 'diffuse_colour', type: 'vec4', value: { x: 0.75, y: 0.5, z: 0.25, w: 1 } },
    { name: 'shininess', type: 'f32', value: 32.5 },
  ],
};

const parseBody = (body) => parseMaterial(Buffer.from(`version=2\r\nname=a\r\n${body}\r\n`, 'latin1'));
const prop = (type, value) => `[prop]\nvalue=${value}\nname=p\ntype=${type}\n[/prop]`;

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
    ['tabs and capitals', Buffer.from(sample.replace(/^(\w+)=/gm, (_, key) => `\t${key.toUpperCase()}=\t`))],
  ])('reads the sample with %s', (_, file) => {
    expect(parseMaterial(file)).toEqual(stoneWall);
  });

  it('gives version 1 the shape of version 2', () => {
    expect(parseMaterial(readFileSync(samplePath.replace('.kmt', '-v1.kmt')))).toEqual({
      ...stoneWall,
      version: 1,
      type: undefined,
      maps: [
        { name: 'diffuse', texture_name: 'stone_wall' },
        { name: 'normal', texture_name: 'stone_wall_bumps' },
      ],
    });
  });

  it.each([
    ['vec2', '4 2', { x: 4, y: 2 }],
    ['VEC3', '0 0\t-0.125', { x: 0, y: 0, z: -0.125 }],
    ['mat4', '2 '.repeat(16), { data: new Float32Array(16).fill(2) }],
    ['i8', '-128', -128],
    ['u32', '4294967295', 4294967295],
  ])('reads a property of type %s', (type, value, expected) => {
    expect(parseBody(prop(type, value)).properties[0].value).toEqual(expected);
  });

  it('keeps unknown settings, with any = and # inside them', () => {
    const { extra, properties } = parseBody(`note = a=b #2\n${prop('u8', '1\nunit=m')}`);
    expect([extra, properties[0].extra]).toEqual([{ note: 'a=b #2' }, { unit: 'm' }]);
  });

  it.each([
    ['shininess 3', 3, 'expected "key=value"'],
    ['name=b', 3, 'name is already set to "a"'],
    ['shininess=0,5', 3, 'shininess: "0,5" is not a 32-bit float'],
    ['shininess=1e39', 3, 'shininess: "1e39" is not a 32-bit float'],
    ['shader=caf\xe9', 3, 'a byte is not UTF-8'],
    ['shader=a\0b', 3, 'found the control character 0'],
    ['[map]\nname=m', 3, 'this [map] has no [/map]'],
    ['[map]\n[prop]', 4, 'expected [/map] before another block'],
    ['[map]\n[/prop]', 4, 'no [prop] is open'],
    ['[prop]\nname=p\n[/prop]', 3, 'this prop has no "type=" line'],
    [prop('f32', ''), 4, 'value has no value'],
    [prop('vec2', '1'), 4, 'p: expected 2 number(s), found 1'],
    [prop('u8', '300'), 4, 'p: "300" is not a whole number from 0 to 255'],
    [prop('f16', '1'), 4, 'p: the type "f16" is not one of f32,'],
  ])('names the line at fault in %j', (body, line, problem) => {
    expect(() => parseBody(body)).toThrow(`line ${line}: ${problem}`);
  });

  it.each([
    ['', 'this file has no "version=" line'],
    ['version=1', 'this file has no "name=" line'],
    ['version=3\nname=a', 'version "3" is not 1 or 2'],
  ])('refuses the file %j', (file, problem) => {
    expect(() => parseMaterial(Buffer.from(file))).toThrow(problem);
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
