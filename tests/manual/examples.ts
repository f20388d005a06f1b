import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackages, ROOT } from '../../tools/dist/packages.js';
import { docCommentExamples, type Example, markdownExamples } from './extract.js';

export interface LocatedExample extends Example {
  /** From the repository's root. */
  path: string;
  /** For a doc comment: the package whose exports are in scope. */
  scope?: string;
}

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

function list(folder: string, pattern: RegExp, recursive: boolean): string[] {
  const names = readdirSync(join(ROOT, folder), { recursive, encoding: 'utf8' });
  return names.filter((name) => pattern.test(name)).map((name) => `${folder}/${name}`);
}

/** Every example in the manual, the READMEs and the doc comments. */
export function listExamples(): LocatedExample[] {
  const readmes = listPackages().map(({ id }) => `packages/${id}/README.md`);
  const pages = [
    ...list('.', /\.md$/, false).map((path) => path.slice(2)),
    ...list('docs', /\.md$/, false),
    ...readmes,
  ];
  return [
    ...pages.flatMap((path) => markdownExamples(read(path)).map((example) => ({ ...example, path }))),
    ...listPackages().flatMap(({ id, manifest }) =>
      list(`packages/${id}/src`, /(?<!\.test)\.ts$/, true).flatMap((path) =>
        docCommentExamples(read(path)).map((example) => ({ ...example, path, scope: manifest.name })),
      ),
    ),
  ];
}
