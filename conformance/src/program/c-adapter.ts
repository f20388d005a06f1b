import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';
import { shorten } from '../evaluate/describe.js';
import {
  confine,
  describeExit,
  describeTimeout,
  OWN_GROUP,
  temporaryFolder,
  watchSilence,
} from '../isolate/children.js';
import { UsageError } from '../usage-error.js';

const SOURCES = fileURLToPath(new URL('../../adapters/c/', import.meta.url));
const COMPILE_MS = 120_000;
const MAX_MESSAGES = 2 ** 20;
const SHELL_WORD = /(?:"[^"]*"|'[^']*'|\\.|[^\s"'\\])+/g;
const LIBRARY = /^["']?-l|\.(a|so|dylib)["']?$/;
// How GNU ld, lld, mold, tcc and Apple's linker name a missing symbol.
const UNDEFINED = /undefined (?:reference to|symbol:?) \W?(\w+)|"_(\w+)", referenced from/g;

/** Puts the shell's arguments before the first library, since a linker passes over one that nothing needs yet. */
function withArguments(compiler: string): string {
  const at = [...compiler.matchAll(SHELL_WORD)].find(([word], i) => i > 0 && LIBRARY.test(word))?.index;
  return at === undefined ? `${compiler} "$@"` : `${compiler.slice(0, at)}"$@" ${compiler.slice(at)}`;
}

/** Returns the compiler's messages if it fails. */
function compile(compiler: string, args: string[]): Promise<string | undefined> {
  const child = spawn('sh', ['-c', withArguments(compiler), 'sh', ...args], {
    ...OWN_GROUP,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, LC_ALL: 'C' },
  });
  const kill = confine(child);
  let messages = '';
  for (const pipe of [child.stdout, child.stderr]) {
    pipe.on('data', (chunk) => {
      if (messages.length < MAX_MESSAGES) messages += chunk;
    });
  }
  return new Promise((resolve) => {
    const finish = (problem: string | undefined): void => {
      stopWatching();
      kill();
      resolve(problem);
    };
    const stopWatching = watchSilence(
      COMPILE_MS,
      COMPILE_MS,
      () => false,
      () => finish(describeTimeout(COMPILE_MS)),
    );
    child.on('error', (error) => finish(error.message));
    child.on('close', (code, signal) => finish(code === 0 ? undefined : messages.trim() || describeExit(code, signal)));
  });
}

/** C for stand-ins that skip a case, one for each function that the linker missed and that only cases call. */
function stubsFor(messages: string): string | undefined {
  const callable = new Set(readFileSync(join(SOURCES, 'functions.c'), 'utf8').match(/\w+/g));
  const missing = new Set([...messages.matchAll(UNDEFINED)].map(([, name, appleName]) => name ?? appleName ?? ''));
  if (missing.size === 0 || [...missing].some((name) => !callable.has(name))) return undefined;
  const stubs = [...missing].map((name) => `void ${name}(void) { skip("the C library lacks ", "${name}"); }\n`);
  return `void skip(const char *, const char *);\n${stubs.join('')}`;
}

/**
 * Builds the C adapter with a compiler's command line, and returns the program's path, which lasts until this process
 * exits.
 *
 * @throws `UsageError` with the compiler's first complaint.
 */
export async function buildCAdapter(compiler: string): Promise<string> {
  const folder = temporaryFolder().path;
  const [program, stubFile] = [join(folder, 'adapter'), join(folder, 'lacking.c')];
  const sources = readdirSync(SOURCES).flatMap((name) => (name.endsWith('.c') ? join(SOURCES, name) : []));
  // Without builtins and fortified wrappers, every call reaches the library under its own name.
  const args = ['-w', '-fno-builtin', '-U_FORTIFY_SOURCE', '-o', program, ...sources];
  let messages = await compile(compiler, args);
  const stubs = messages && stubsFor(messages);
  if (stubs) {
    writeFileSync(stubFile, stubs);
    messages = await compile(compiler, [...args, stubFile]);
  }
  if (messages === undefined && existsSync(program)) return program;
  const lines = (messages ?? 'it made no program').split('\n');
  const complaint = lines.find((line) => /error|undefined|cannot/i.test(line)) ?? lines[0] ?? '';
  throw new UsageError(`cannot build the C adapter with ${compiler}: ${shorten(complaint)}`);
}
