// Shows a dialer, or without a name all of them: node examples/dist/wvdial-cli.js examples/samples/wvdial.conf home
// With KEY=VALUE arguments it first edits those keys, and leaves the rest of the file alone. `KEY=` deletes a key.
import { parseArgs } from 'node:util';
import { DialerFile } from './wvdial.js';

class UsageError extends Error {}

function parseChange(argument: string): [string, string | null] {
  const equals = argument.indexOf('=');
  if (equals < 1) throw new UsageError();
  return [argument.slice(0, equals), argument.slice(equals + 1) || null];
}

function main(): void {
  const { values, positionals } = parseArgs({ options: { encoding: { type: 'string' } }, allowPositionals: true });
  const [path, name, ...rest] = positionals;
  if (path === undefined) throw new UsageError();
  const changes = rest.map(parseChange);
  const file = new DialerFile(path, values.encoding);
  for (const warning of file.warnings) console.error(warning);
  if (name === undefined) {
    console.log(JSON.stringify(Object.fromEntries(file.names.map((each) => [each, file.read(each)])), null, 2));
    return;
  }
  if (changes.length > 0) file.edit(name, changes);
  if (!file.names.some((each) => each.toLowerCase() === name.toLowerCase())) {
    console.error(`${path}: [Dialer ${name}] sets nothing, so these are the defaults`);
  }
  console.log(JSON.stringify(file.read(name), null, 2));
}

try {
  main();
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  const isMisuse = error instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS');
  console.error(isMisuse ? 'Usage: wvdial-cli [--encoding LABEL] FILE [DIALER [KEY=VALUE]...]' : message);
  process.exitCode = isMisuse ? 2 : 1;
}
