import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeFile } from '../cases/decode.js';
import type { LocatedCase } from '../cases/format.js';
import { JsonReader } from '../cases/json.js';
import { readCases } from '../cases/read.js';
import { anyString, type Check, listOf, objectWith, oneOf, stringThat } from '../cases/schema.js';
import type { Dialect } from '../dialects.js';
import { type ApiEntry, ENTRY_KINDS } from '../evaluate/coverage.js';
import { describeError } from '../evaluate/describe.js';
import { fileError, UsageError } from '../usage-error.js';

/** One way in which an original goes wrong. */
export interface Cause {
  cause: string;
  ours: string;
  /** A regular expression for the `original` text of the cases that have this cause. */
  match: string;
}

/** All the data on one dialect. */
export interface Suite {
  dialect: Dialect;
  /** The original's name and version. */
  library: string;
  entries: ApiEntry[];
  causes: Cause[];
  cases: LocatedCase[];
}

interface ApiFile {
  library: string;
  version?: string;
  entries: ApiEntry[];
}

/** The folder that holds cases/, api/ and causes/, beside dist/. */
const DATA_ROOT = fileURLToPath(new URL('../../', import.meta.url));

const apiFile = objectWith({
  library: anyString,
  'version?': anyString,
  entries: listOf(
    objectWith({
      name: anyString,
      kind: oneOf(ENTRY_KINDS),
      'original?': anyString,
      'via?': anyString,
      'addition?': oneOf([true, false]),
    }),
  ),
});
const causesFile = listOf(
  objectWith({ cause: anyString, ours: anyString, match: stringThat('a regular expression', isPattern) }),
);

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

function readFile(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${error instanceof Error ? error.message : describeError(error)}`);
  }
}

/** The files in a folder of `root` whose names, without the extension, pass `test`; `x.json` before `x-part.json`. */
function listFiles(root: string, folder: string, test: (stem: string) => boolean): string[] {
  if (!existsSync(join(root, folder))) return [];
  const stemOf = (name: string): string => name.replace(/\.jsonl?$/, '');
  return readdirSync(join(root, folder))
    .filter((name) => stemOf(name) !== name && test(stemOf(name)))
    .sort((a, b) => (stemOf(a) < stemOf(b) ? -1 : 1))
    .map((name) => `${folder}/${name}`);
}

function readParts<Part>(root: string, folder: string, dialect: Dialect, check: Check): Part[] {
  return listFiles(root, folder, (stem) => stem.split('-', 1)[0] === dialect).map((file) => {
    const reader = new JsonReader(file);
    const part = reader.parse(decodeFile(file, readFile(join(root, file))));
    check(part, { reader, line: 1, field: 'the file' });
    return part as Part;
  });
}

function checkUniqueIds(cases: LocatedCase[]): LocatedCase[] {
  const seen = new Map<string, LocatedCase>();
  for (const testCase of cases) {
    const { id, file, line } = testCase;
    const first = seen.get(id);
    if (first) throw fileError(file, line, `the id ${JSON.stringify(id)} is taken by ${first.file}:${first.line}`);
    seen.set(id, testCase);
  }
  return cases;
}

/** Reads a user's own case files. */
export function loadCaseFiles(paths: readonly string[]): LocatedCase[] {
  return checkUniqueIds(
    paths.flatMap((path) => {
      const cases = readCases(path, readFile(path));
      if (cases.length === 0) throw fileError(path, 1, 'the file holds no case');
      return cases;
    }),
  );
}

/** Reads a dialect's API list and causes, merging their parts. */
export function loadCatalogue(dialect: Dialect, root = DATA_ROOT): Omit<Suite, 'cases'> {
  const parts = readParts<ApiFile>(root, 'api', dialect, apiFile);
  const entries = new Map(parts.flatMap((part) => part.entries).map((entry) => [entry.name, entry]));
  return {
    dialect,
    library: `${parts[0]?.library ?? dialect} ${parts[0]?.version ?? ''}`.trim(),
    entries: [...entries.values()],
    causes: readParts<Cause[]>(root, 'causes', dialect, causesFile).flat(),
  };
}

/** Reads everything that the package ships for a dialect. */
export function loadSuite(dialect: Dialect, root = DATA_ROOT): Suite {
  const files = listFiles(root, `cases/${dialect}`, () => true);
  const cases = checkUniqueIds(
    files.flatMap((file) => {
      const path = join(root, file);
      return readCases(file, readFile(path)).map((testCase) => ({ ...testCase, path }));
    }),
  );
  const stray = cases.find(({ id }) => !id.startsWith(`${dialect}/`));
  if (stray) throw fileError(stray.file, stray.line, `an id in this folder must start with "${dialect}/"`);
  return { ...loadCatalogue(dialect, root), cases };
}
