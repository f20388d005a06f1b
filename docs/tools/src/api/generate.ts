import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DeclarationReflection, ProjectReflection } from 'typedoc';
import { sectionsOf } from './outline.js';
import { type EntryPoint, readProject } from './project.js';

/** The text of each page, by file name. */
export type Pages = Map<string, string>;

/** The doc comments cannot make a whole reference. */
export class DocCommentError extends Error {}

export function readPages(folder: string): Pages {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** The names of the pages that are changed, missing or left over. */
export function differingPages(found: Pages, wanted: Pages): string[] {
  return [...new Set([...found.keys(), ...wanted.keys()])].filter((name) => found.get(name) !== wanted.get(name));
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
  if (undocumented.length > 0)
    throw new DocCommentError(`These exports need a doc comment: ${undocumented.join(', ')}`);
  app.validate(project);
  const folder = mkdtempSync(join(tmpdir(), 'charstar-api-'));
  try {
    await app.outputs.writeOutput({ name: 'markdown', path: folder }, project);
    if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new DocCommentError('Mend what TypeDoc reported.');
    return readPages(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
