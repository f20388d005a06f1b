// Runs the recorded cases of core and libc on charstar, glibc, musl and the JavaScript printf packages:
//   node compare.mjs [--update-docs] [options of charstar conformance]
// The others are expected to differ, so it fails only if charstar or glibc does.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { topicOf } from '../dist/cases/format.js';
import { temporaryFolder } from '../dist/isolate/children.js';
import { countStatuses } from '../dist/report/model.js';
import { PEERS } from './peers.mjs';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const ADAPTER = fileURLToPath(new URL('adapter.mjs', import.meta.url));
const PAGE = new URL('../../docs/other-implementations.md', import.meta.url);
const TABLE = /(?<=<!-- comparison -->\n).*(?=<!-- \/comparison -->)/s;

const given = process.argv.slice(2);
const ownJson = parseArgs({ options: { json: { type: 'string' } }, strict: false }).values.json;
const json = ownJson ?? join(temporaryFolder().path, 'report.json');
const args = [
  ...['conformance', 'core', 'libc', '--basis', 'recorded', '--show', '0', '--json', json, '--with-charstar'],
  ...['--cc', 'gcc', '--name', 'glibc', '--cc', 'musl-gcc -static', '--name', 'musl'],
  ...Object.keys(PEERS).flatMap((name) => ['--impl', `core,libc=exec:"$NODE" "$ADAPTER" ${name}`, '--name', name]),
  ...given.filter((arg) => arg !== '--update-docs'),
];
const env = { ...process.env, NODE: process.execPath, ADAPTER };
const { status } = spawnSync(process.execPath, [CLI, ...args], { env, stdio: 'inherit' });
if (status !== 0 && status !== 1) process.exit(2);
if (json === '-') process.exit(status);

const { matrix, dialects } = JSON.parse(readFileSync(json, 'utf8'));

function renderTable() {
  const row = (cells) => `| ${cells.join(' | ')} |\n`;
  const tally = (label, rows) =>
    row([
      label,
      ...matrix.implementations.map((_, column) => {
        const sum = (key) => rows.reduce((total, { cells }) => total + (cells[column]?.[key] ?? 0), 0);
        const ran = sum('passed') + sum('failed');
        return ran === 0 ? '–' : `${sum('passed')}/${ran}`;
      }),
    ]);
  const conversions = (letters) => matrix.conversions.filter(({ name }) => letters.split(' ').includes(name));
  // By id, since the matrix can count one case under several functions.
  const functions = (pattern) =>
    dialects.map(({ implementation, cases }) => {
      const counts = countStatuses(cases.filter((testCase) => pattern.test(topicOf(testCase))));
      return { cells: matrix.implementations.map((name) => (name === implementation ? counts : null)) };
    });
  const groups = ['%d %i %u', '%o %x %X', '%f %F', '%e %E', '%g %G', '%a %A', '%c', '%s'];
  return [
    row(['cases', ...matrix.implementations]),
    row(['---', ...matrix.implementations.map(() => '--:')]),
    tally('printf, all', matrix.conversions),
    ...groups.map((letters) => tally(`printf, \`${letters}\``, conversions(letters))),
    tally('`sscanf`', functions(/^v?sscanf$/)),
    tally('`strtod`, `strtol`, `atoi` and their kin', functions(/^(strto[^k]|ato)/)),
    tally('all cases', functions(/./)),
  ].join('');
}

if (given.includes('--update-docs')) writeFileSync(PAGE, readFileSync(PAGE, 'utf8').replace(TABLE, renderTable));
const mustAgree = dialects.filter(({ implementation }) => ['charstar', 'glibc'].includes(implementation));
process.exitCode = mustAgree.some(({ totals }) => totals.failed > 0) ? 1 : 0;
