#!/usr/bin/env node
import process from 'node:process';
import { packageVersion, wantsColor } from './command/environment.js';
import { main } from './command/main.js';
import { HELP, readOptions, STANDARD_OUTPUT } from './command/options.js';
import { runConformance } from './command/run.js';
import { writeReports } from './command/write-reports.js';
import { hasPassed } from './report/model.js';
import { renderTerminal } from './report/terminal.js';

await main('charstar', async (args) => {
  const options = readOptions(args);
  if (typeof options === 'string') {
    process.stdout.write(options === 'help' ? HELP : `${packageVersion()}\n`);
    return 0;
  }
  const report = await runConformance(options);
  const terminal = Object.values(options.outputs).includes(STANDARD_OUTPUT) ? process.stderr : process.stdout;
  writeReports(report, options.outputs, (text) => terminal.write(text));
  terminal.write(renderTerminal(report, { color: wantsColor(terminal), show: options.show }));
  return hasPassed(report) ? 0 : 1;
});
