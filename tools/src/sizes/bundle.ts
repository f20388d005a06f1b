import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import { ROOT } from '../packages.js';

export interface Bundle {
  /** In bytes, minified and gzipped. */
  size: number;
  /** The files that gave it any code, from the repository's root. */
  files: string[];
}

const leaveOutKernels: Plugin = {
  name: 'leave-out-kernels',
  setup(bundler) {
    bundler.onResolve({ filter: /\.\/kernels\// }, () => ({ path: 'kernels', external: true, sideEffects: false }));
  },
};

/** Bundles `names` of an entry point for a browser; `*` takes all. */
export async function bundle(specifier: string, names: string, { kernels = true } = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${names} from '${specifier}';`, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
    plugins: kernels ? [] : [leaveOutKernels],
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    size: gzipSync(Buffer.concat(outputFiles.map(({ contents }) => contents)), { level: 9 }).length,
    files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file),
  };
}
