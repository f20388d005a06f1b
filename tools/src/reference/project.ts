import { join } from 'node:path';
import { Application, type ProjectReflection, type TypeDocOptions } from 'typedoc';
import { load as loadMarkdownPlugin, type PluginOptions } from 'typedoc-plugin-markdown';
import ts from 'typescript';
import { ROOT } from '../packages.js';
import { compactTheme } from './theme.js';

/** One page of the reference. */
export interface EntryPoint {
  /** The page's file name, without `.md`. */
  page: string;
  /** What a user imports. */
  specifier: string;
  description: string;
  source: string;
}

const OPTIONS: TypeDocOptions & PluginOptions = {
  name: 'API reference',
  readme: 'none',
  router: 'module',
  theme: 'compact',
  logLevel: 'Warn',
  sort: ['source-order'],
  disableGit: true,
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  alwaysCreateEntryPointModule: true,
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
};

// Packages resolve to their sources, so a dialect's re-export of core is known for the same declaration.
function compile(entryPoints: readonly EntryPoint[]): ts.Program {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const paths = Object.fromEntries(entryPoints.map(({ specifier, source }) => [specifier, [source]]));
  return ts.createProgram(
    entryPoints.map(({ source }) => source),
    { ...options, paths },
  );
}

/** Reads the entry points with TypeDoc, each into a module that is named for its page. */
export async function readProject(entryPoints: readonly EntryPoint[]): Promise<[Application, ProjectReflection]> {
  const app = await Application.bootstrapWithPlugins({ ...OPTIONS, plugin: [loadMarkdownPlugin] }, []);
  app.renderer.defineTheme('compact', compactTheme(entryPoints));
  const program = compile(entryPoints);
  const project = app.converter.convert(
    entryPoints.map(({ page, source }) => {
      const sourceFile = program.getSourceFile(source);
      if (!sourceFile) throw new Error(`${source} cannot be read`);
      return { displayName: page, program, sourceFile };
    }),
  );
  return [app, project];
}
