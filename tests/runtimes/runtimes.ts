import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { newProject, run, scratch } from '../installs/project.js';

export interface Runtime {
  name: string;
  version: string;
  /** What comes before a script's name on the command line. */
  flags: string[];
  isAvailable: boolean;
  /** Installs it in a scratch folder, and gives the program's path. */
  install(name: string, version: string): Promise<string>;
}

const FROM_NPM = {
  isAvailable: true,
  async install(name: string, version: string): Promise<string> {
    return join(await newProject(`${name}@${version}`), 'node_modules/.bin', name);
  },
};

// Bun's and Deno's makers publish them on npm. Node's makers do not, so it comes from conda-forge.
const NODE_FROM_CONDA_FORGE = {
  isAvailable: spawnSync('micromamba', ['--version']).status === 0,
  async install(name: string, version: string): Promise<string> {
    const prefix = join(scratch, `${name}-${version}`);
    const onlyCondaForge = ['--override-channels', '--channel', 'conda-forge'];
    await run(scratch, 'micromamba', 'create', '--yes', '--prefix', prefix, ...onlyCondaForge, `nodejs=${version}`);
    return join(prefix, 'bin', name);
  },
};

export const RUNTIMES: Runtime[] = [
  { name: 'node', version: '20.19.3', flags: [], ...NODE_FROM_CONDA_FORGE },
  { name: 'node', version: '24.16.0', flags: [], ...NODE_FROM_CONDA_FORGE },
  { name: 'bun', version: '1.5.0', flags: [], ...FROM_NPM },
  { name: 'deno', version: '2.9.6', flags: ['run', '-A'], ...FROM_NPM },
];
