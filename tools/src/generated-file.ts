import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './packages.js';

/** What a committed file should hold. */
export interface GeneratedFile {
  /** From the repository's root. */
  path: string;
  /** `null` for a file that should not be there. */
  text: string | null;
  /** For a text that may vary a little between machines. */
  agrees?: (found: string, wanted: string) => boolean;
}

/** The files of a folder that holds nothing but `texts`, which are keyed by file name. */
export function wholeFolder(folder: string, texts: ReadonlyMap<string, string>, root = ROOT): GeneratedFile[] {
  const found = existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : [];
  return [...new Set([...found, ...texts.keys()])].map((name) => ({
    path: `${folder}/${name}`,
    text: texts.get(name) ?? null,
  }));
}

export function isCurrent({ path, text, agrees = Object.is }: GeneratedFile, root = ROOT): boolean {
  if (!existsSync(join(root, path))) return text === null;
  return text !== null && agrees(readFileSync(join(root, path), 'utf8'), text);
}

export function update({ path, text }: GeneratedFile): void {
  const file = join(ROOT, path);
  mkdirSync(dirname(file), { recursive: true });
  if (text === null) rmSync(file, { force: true });
  else writeFileSync(file, text);
}
