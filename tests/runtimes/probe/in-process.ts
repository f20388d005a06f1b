// Probes Node, Bun or Deno. Its argument is a folder with cases.json, in which it writes findings.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { runInNewContext } from 'node:vm';
import { filesIn } from '@charstar/conformance/files';
import { probe } from './probe.js';

const folder = process.argv[2] ?? '';
const cases = JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8'));
const findings = await probe(cases, runInNewContext('Uint8Array'), filesIn(folder));
writeFileSync(join(folder, 'findings.json'), JSON.stringify(findings));
