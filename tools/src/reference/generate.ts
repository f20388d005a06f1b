import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DeclarationReflection, ProjectReflection } from 'typedoc';
import { UsageError } from '../../../conformance/dist/usage-error.js';
import { sectionsOf } from './outline.js';
import { type EntryPoint, readProject } from './project.js';

/** The text of each page, by file name. */
export type Pages = Map<string, string>;

function readPages(folder: string): Pages {
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

function isDocumented(model: DeclarationReflection): boolean {
  return [model, ...(model.signatures ?? [])].some(({ comment }) => comment?.summary.length);
}

function findUndocumented(project: ProjectReflection): string[] {
  return (project.children ?? [])
    .flatMap(sectionsOf)
    .flatMap(({ exports }) => exports)
    .filter((model) => !isDocumented(model))
    .map((model) => model.getFriendlyFullName());
}

/** Renders the reference. An export without a doc comment, or a warning from TypeDoc, is an error. */
export async function generatePages(entryPoints: readonly EntryPoint[]): Promise<Pages> {
  const [app, project] = await readProject(entryPoints);
  const undocumented = findUndocumented(project);
  if (undocumented.length > 0) throw new UsageError(`These exports need a doc comment: ${undocumented.join(', ')}`);
  app.validate(project);
  const folder = mkdtempSync(join(tmpdir(), 'charstar-api-'));
  try {
    await app.outputs.writeOutput({ name: 'markdown', path: folder }, project);
    if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new UsageError('Mend what TypeDoc reported.');
    return readPages(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
