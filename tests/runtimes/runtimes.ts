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
  install(): Promise<string>;
}

const HAS_MICROMAMBA = spawnSync('micromamba', ['--version']).status === 0;

function fromNpm(name: string, version: string, flags: string[] = []): Runtime {
  const install = async () => join(await newProject(`${name}@${version}`), 'node_modules/.bin', name);
  return { name, version, flags, isAvailable: true, install };
}

function nodeFromCondaForge(version: string): Runtime {
  const install = async () => {
    const prefix = join(scratch, `node-${version}`);
    const onlyCondaForge = ['--override-channels', '--channel', 'conda-forge'];
    await run(scratch, 'micromamba', 'create', '--yes', '--prefix', prefix, ...onlyCondaForge, `nodejs=${version}`);
    return join(prefix, 'bin', 'node');
  };
  return { name: 'node', version, flags: [], isAvailable: HAS_MICROMAMBA, install };
}

// Bun's and Deno's makers publish them on npm. Node's makers do not, so it comes from conda-forge.
export const RUNTIMES: Runtime[] = [
  nodeFromCondaForge('20.19.3'),
  nodeFromCondaForge('24.16.0'),
  fromNpm('bun', '1.5.0'),
  fromNpm('deno', '2.9.6', ['run', '-A']),
];
