import { spawnSync } from 'node:child_process';
import { appendFileSync, copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeEach, expect, it } from 'vitest';
import { DialerFile } from './wvdial.js';

const sample = new URL('../samples/wvdial.conf', import.meta.url);
const cli = fileURLToPath(new URL('../dist/wvdial-cli.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'charstar-wvdial-'));
const path = join(folder, 'wvdial.conf');
const home = { label: 'Dialer home', modem: '/dev/ttyS2', baud: 57600, phone: '555 0147', stupidMode: true };

beforeEach(() => copyFileSync(sample, path));
afterAll(() => rmSync(folder, { recursive: true }));

it('fills in what a dialer lacks from the section *', () => {
  const file = new DialerFile(path);
  expect(file.read('home')).toEqual(home);
  expect(file.read('mobile')).toMatchObject({ modem: '/dev/ttyUSB0', baud: 460800, phone: '555 0163' });
});

it('saves an edit, and leaves the defaults and the other settings as they were', () => {
  new DialerFile(path).edit('mobile', Object.entries({ baud: '115200', Modem: null }));
  const file = new DialerFile(path);
  expect(file.read('mobile')).toMatchObject({ modem: '/dev/ttyS2', baud: 115200 });
  expect(file.read('home')).toEqual(home);
  expect(readFileSync(path, 'utf8')).toContain('Baud = 115200\nInit3 = AT+CGDCONT=1,"IP","net.example"\n');
});

it('drops the whole of an edit that has one bad value', () => {
  const file = new DialerFile(path);
  expect(() => file.edit('home', Object.entries({ Phone: '555 0199', Baud: 'fast' }))).toThrow('Baud must be');
  expect(file.read('home')).toEqual(home);
  expect(readFileSync(path)).toEqual(readFileSync(sample));
});

it('reports a missing file', () => {
  expect(() => new DialerFile(join(folder, 'absent.conf'))).toThrow('absent.conf: cannot read');
});

it('edits from the command line, and warns of lines that it drops', () => {
  appendFileSync(path, 'Carrier Check\n');
  const { stdout, stderr } = spawnSync(process.execPath, [cli, path, 'home', 'Baud=9600'], { encoding: 'utf8' });
  expect(JSON.parse(stdout)).toEqual({ ...home, baud: 9600 });
  expect(stderr).toContain('wvdial.conf:19: the line is dropped');
});
