// Shows a dialer: node examples/dist/wvdial-cli.js examples/samples/wvdial.conf home
// With KEY=VALUE arguments it edits the file first, which drops its comments. `KEY=` goes back to the default.
import { DialerFile } from './wvdial.js';

function parseChange(argument: string): [string, string | null] {
  const equals = argument.indexOf('=');
  return [argument.slice(0, equals), argument.slice(equals + 1) || null];
}

const [path, name, ...changes] = process.argv.slice(2);
if (path === undefined || name === undefined || changes.some((change) => change.indexOf('=') < 1)) {
  console.error('Usage: wvdial-cli FILE DIALER [KEY=VALUE]...');
  process.exitCode = 2;
} else {
  try {
    const file = new DialerFile(path);
    for (const warning of file.warnings) console.error(warning);
    if (changes.length > 0) file.edit(name, changes.map(parseChange));
    console.log(JSON.stringify(file.read(name), null, 2));
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
