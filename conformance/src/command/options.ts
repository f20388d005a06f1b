import { BASES, type Basis } from '../cases/format.js';
import { DIALECTS, type Dialect, KERNELS, type Kernel } from '../dialects.js';
import { UsageError } from '../usage-error.js';
import { parseArguments, readCount, readDialect, readPattern } from './arguments.js';
import { type Candidate, readCandidates } from './implementations.js';

/** The name of a report's file that stands for standard output. */
export const STANDARD_OUTPUT = '-';

export const HELP = `Usage: charstar conformance [dialect...] [options]

Runs the conformance cases against charstar's packages, or against other implementations.

Dialects: ${DIALECTS.join(', ')}
Without any, all of them run, or those that --impl and --cc are for.

Choosing the cases:
  --filter REGEX       only the cases whose id (dialect/topic/name) matches
  --basis LIST         only the cases with this evidence, separated by commas:
                       ${BASES.join(', ')}
  --cases FILE         your own cases instead of the built-in ones; repeatable

Choosing the implementations (several give a matrix):
  --impl DIALECT=FILE  test this JavaScript or TypeScript module; repeatable
  --impl DIALECT=exec:COMMAND
                       test a program that answers in JSON lines; repeatable
  --cc COMMAND         test the C library that this compiler links; repeatable
  --name NAME          what reports call the --impl or --cc before it
  --with-charstar      test our packages beside them
  --kernel PATH        force core's byte kernels: ${KERNELS.join(', ')} (default auto)
  --timeout SECONDS    how long one step may take before it counts as a hang (default 5)

Reports (- as the FILE or DIR is standard output):
  --json FILE          every result, as versioned JSON
  --junit FILE         JUnit XML, for CI servers
  --markdown FILE      a summary with the failures
  --html DIR           DIR/index.html, one self-contained page
  --show N             the most failures to print for each dialect (default 20)

  -h, --help           print this text
  -v, --version        print the version

Exit status: 0 if all passed, 1 on a failure or a gap in the API, 2 on a wrong call
or an implementation that does not load.
Set NO_COLOR to turn colours off.

Examples:
  charstar conformance kohi --filter string_mid
  charstar conformance --impl kohi=./my-port.js --html report
  charstar conformance core libc --basis recorded --cc 'musl-gcc -static'
`;

export interface Options {
  /** Empty if none was named. */
  dialects: Dialect[];
  filter: RegExp | undefined;
  caseFiles: string[];
  /** Empty if every basis runs. */
  bases: Basis[];
  candidates: Candidate[];
  /** Whether our package also runs the dialects that have a candidate. */
  withCharstar: boolean;
  kernel: Kernel;
  timeoutMs: number;
  show: number;
  outputs: { json?: string; junit?: string; markdown?: string; html?: string };
}

const OPTIONS = {
  filter: { type: 'string' },
  cases: { type: 'string', multiple: true },
  impl: { type: 'string', multiple: true },
  cc: { type: 'string', multiple: true },
  name: { type: 'string', multiple: true },
  'with-charstar': { type: 'boolean', default: false },
  basis: { type: 'string', multiple: true },
  kernel: { type: 'string', default: 'auto' },
  timeout: { type: 'string', default: '5' },
  show: { type: 'string', default: '20' },
  json: { type: 'string' },
  junit: { type: 'string' },
  markdown: { type: 'string' },
  html: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function readBases(lists: readonly string[]): Basis[] {
  return lists
    .flatMap((list) => list.split(','))
    .map((name) => {
      const basis = BASES.find((known) => known === name.trim());
      if (!basis) throw new UsageError(`--basis takes some of ${BASES.join(', ')}, not "${name}"`);
      return basis;
    });
}

function checkOutputs(outputs: Options['outputs']): Options['outputs'] {
  const [first, second] = Object.entries(outputs).filter(([, path]) => path === STANDARD_OUTPUT);
  if (first && second) throw new UsageError(`--${first[0]} and --${second[0]} cannot both go to standard output`);
  return outputs;
}

/** @throws `UsageError` for a wrong call. */
export function readOptions(args: string[]): Options | 'help' | 'version' {
  const { values, positionals, tokens } = parseArguments(args, OPTIONS);
  const [command, ...names] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';
  if (command !== 'conformance') {
    const problem = command === undefined ? 'no command given' : `unknown command "${command}"`;
    throw new UsageError(`${problem}; try charstar conformance, or charstar --help`);
  }
  const given = tokens.filter((token) => token.kind === 'option');
  const empty = given.find(({ value }) => value === '');
  if (empty) throw new UsageError(`--${empty.name} needs a value`);
  const kernel = KERNELS.find((name) => name === values.kernel);
  if (!kernel) throw new UsageError(`--kernel takes one of ${KERNELS.join(', ')}, not "${values.kernel}"`);
  const timeoutMs = Number(values.timeout) * 1000;
  if (!(timeoutMs > 0)) throw new UsageError(`--timeout takes a number of seconds above 0, not "${values.timeout}"`);
  const dialects = [...new Set(names.map(readDialect))];
  const { json, junit, markdown, html } = values;
  return {
    dialects,
    filter: values.filter === undefined ? undefined : readPattern('filter', values.filter),
    caseFiles: values.cases ?? [],
    bases: readBases(values.basis ?? []),
    candidates: readCandidates(given, dialects),
    withCharstar: values['with-charstar'],
    kernel,
    timeoutMs,
    show: readCount('show', values.show),
    outputs: checkOutputs({ json, junit, markdown, html }),
  };
}
