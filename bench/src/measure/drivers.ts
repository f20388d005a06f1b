import { compile } from '@charstar/conformance/oracles/compile';
import { scratchFile } from '../scratch.js';
import type { Driver, NativeContestant } from '../workload.js';
import type { Launcher } from './launcher.js';

/** The path of each driver that could be compiled. */
export type Programs = Partial<Record<Driver, string>>;

const SOURCES = [
  { driver: 'glibc', file: 'glibc.c', pkgConfig: undefined },
  { driver: 'wvstreams', file: 'wvstreams.cc', pkgConfig: 'libuniconf' },
] as const;

export function compileDrivers(): { programs: Programs; omissions: string[] } {
  const programs: Programs = {};
  const omissions: string[] = [];
  for (const { driver, file, pkgConfig } of SOURCES) {
    try {
      programs[driver] = compile(new URL(`../../drivers/${file}`, import.meta.url), { pkgConfig });
    } catch (error) {
      omissions.push(`The C ${driver} contestants are left out: ${(error as Error).message.split('\n')[0]}`);
    }
  }
  return { programs, omissions };
}

/** A C contestant with its inputs written out. */
export class DriverProcess {
  readonly #launcher: Launcher;
  readonly #program: string;
  readonly #args: string[];

  constructor(launcher: Launcher, program: string, { operation, input }: NativeContestant, count: number) {
    const records = Array.from({ length: count }, (_, i) => {
      const bytes = input(i);
      return Buffer.concat([new Uint8Array(Uint32Array.of(bytes.length).buffer), bytes]);
    });
    this.#launcher = launcher;
    this.#program = program;
    this.#args = [operation, scratchFile(Buffer.concat(records))];
  }

  #run(milliseconds: number): Promise<string> {
    return this.#launcher.run(this.#program, [...this.#args, String(milliseconds)]);
  }

  /** Each input's result. */
  async results(): Promise<(number | Buffer)[]> {
    const lines = (await this.#run(0)).trimEnd().split('\n');
    return lines.map((line) => (line.startsWith('x') ? Buffer.from(line.slice(1), 'hex') : Number(line)));
  }

  /** The median nanoseconds of a call, as the driver's own clock saw them. */
  async time(milliseconds: number): Promise<number> {
    return Number(await this.#run(milliseconds));
  }
}
