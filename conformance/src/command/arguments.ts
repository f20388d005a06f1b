import { type ParseArgsConfig, parseArgs } from 'node:util';
import { DIALECTS, type Dialect, isDialect } from '../dialects.js';
import { UsageError } from '../usage-error.js';

type Parsed<Options extends ParseArgsConfig['options']> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true; tokens: true }>
>;

/** Node's argument parser, with its complaints as usage errors. */
export function parseArguments<Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
): Parsed<Options> {
  try {
    return parseArgs({ args, options, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/, 1)[0]}; see --help`);
  }
}

export function readDialect(name: string): Dialect {
  if (!isDialect(name)) throw new UsageError(`unknown dialect "${name}"; choose from ${DIALECTS.join(', ')}`);
  return name;
}

export function readPattern(option: string, source: string): RegExp {
  try {
    return new RegExp(source);
  } catch (error) {
    throw new UsageError(`--${option}: ${(error as Error).message}`);
  }
}

/** Reads an option that takes a whole number from 0. */
export function readCount(option: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new UsageError(`--${option} takes a whole number, not "${text}"`);
  return Number(text);
}
