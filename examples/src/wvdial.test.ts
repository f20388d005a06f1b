import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeEach, expect, it } from 'vitest';
import { DialerFile } from './wvdial.js';

const sample = readFileSync(new URL('../samples/wvdial.conf', import.meta.url), 'utf8');
const cli = fileURLToPath(new URL('../dist/wvdial-cli.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'charstar-wvdial-'));
const path = join(folder, 'wvdial.conf');
const contents = () => readFileSync(path, 'utf8');
const home = {
  modem: '/dev/ttyS2',
  baud: 57600,
  phone: '555 0147',
  username: 'café',
  password: 'back\\slash',
  init: ['ATZ', 'ATQ0 V1 E1 S0=0'],
  stupidMode: true,
};

beforeEach(() => writeFileSync(path, sample));
afterAll(() => rmSync(folder, { recursive: true }));

it('fills in what a dialer lacks through Inherits, and then from the defaults', () => {
  const file = new DialerFile(path);
  expect([file.names, file.warnings]).toEqual([['Defaults', 'home', 'mobile', 'roaming'], []]);
  expect(file.read('home')).toEqual(home);
  expect(file.read('roaming')).toEqual({
    modem: '/dev/ttyUSB0',
    baud: 460800,
    phone: '*99#',
    username: ' ',
    password: '',
    init: [...home.init, 'AT+CGDCONT=1,"IP","abroad.example"'],
    stupidMode: false,
  });
});

it('reads loops, numbers, backslashes and open braces as wvdial does', () => {
  appendFileSync(path, '[Dialer a]\nInherits = B\nBaud = 0600\nUsername = C:\\dos\nPassword = ab{c\n');
  appendFileSync(path, '[b]\nInherits = dialer A\nStupid Mode = enabled\nModem =\n');
  const expected = { modem: '', baud: 600, username: 'C:dos', password: '', stupidMode: false };
  expect(new DialerFile(path).read('a')).toMatchObject(expected);
});

it('changes only the lines that it is asked to', () => {
  new DialerFile(path).edit('home', Object.entries({ phone: '*99***1#', Username: null, Baud: '921600' }));
  const edited = sample.replace('555 0147\nUsername = café', '*99***1#').replace('slash}\n', '$&Baud = 921600\n');
  expect(contents()).toBe(edited);
});

it('stores a password with a backslash and a brace so that it reads back', () => {
  new DialerFile(path).edit('mobile', [['Password', 'C:\\a{b']]);
  expect(new DialerFile(path).read('roaming').password).toBe('C:\\a{b');
});

it('drops the whole of an edit that has one bad value', () => {
  const file = new DialerFile(path);
  expect(() => file.edit('home', Object.entries({ Phone: '555 0199', Baud: 'fast' }))).toThrow('Baud must be');
  expect([file.read('home'), contents()]).toEqual([home, sample]);
});

it('warns of an Inherits that names no section', () => {
  appendFileSync(path, '[Dialer a]\nInherits = home\n');
  expect(new DialerFile(path).warnings).toEqual(['Inherits names [home], which is missing or empty']);
});

it('reports a missing file', () => {
  expect(() => new DialerFile(join(folder, 'absent.conf'))).toThrow('absent.conf: cannot read');
});

it('edits a file in a code page from the command line, and warns of a line that it cannot read', () => {
  writeFileSync(path, `${sample}Carrier Check\n`, 'latin1');
  const args = [cli, '--encoding', 'latin1', path, 'home', 'Baud=9600'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(JSON.parse(stdout)).toEqual({ ...home, baud: 9600 });
  expect(stderr).toContain('wvdial.conf:31: the line is dropped');
  expect(readFileSync(path, 'latin1')).toMatch(/café.*Carrier Check\n$/s);
});
