// Writes docs/divergences.md from the case data. With --check, fails if that file is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArguments } from '../../dist/command/arguments.js';
import { main } from '../../dist/command/main.js';
import { DIALECTS } from '../../dist/dialects.js';
import { loadSuite } from '../../dist/suite/load.js';
import { renderDivergences } from './divergences-page.js';

const PAGE = new URL('../../../docs/divergences.md', import.meta.url);

await main('divergences', async (args) => {
  const { values } = parseArguments(args, { check: { type: 'boolean' } });
  const text = renderDivergences(DIALECTS.map((dialect) => loadSuite(dialect)));
  if (!values.check) writeFileSync(PAGE, text);
  if (existsSync(PAGE) && readFileSync(PAGE, 'utf8') === text) return 0;
  console.error('docs/divergences.md is out of date: run npm --prefix conformance run divergences');
  return 1;
});
