import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import process from 'node:process';
import { renderHtml } from '../report/html/document.js';
import { renderJson } from '../report/json.js';
import { renderJunit } from '../report/junit.js';
import { renderMarkdown } from '../report/markdown.js';
import type { Report } from '../report/model.js';
import { printable } from '../report/printable.js';
import { UsageError } from '../usage-error.js';
import { type Options, STANDARD_OUTPUT } from './options.js';

/** Writes the reports that were asked for, making their folders, and names each file to `tell`. */
export function writeReports(
  report: Report,
  { json, junit, markdown, html }: Options['outputs'],
  tell: (text: string) => void,
): void {
  const files = [
    [json, renderJson],
    [junit, renderJunit],
    [markdown, renderMarkdown],
    [html && html !== STANDARD_OUTPUT ? join(html, 'index.html') : html, renderHtml],
  ] as const;
  for (const [path, render] of files) {
    if (!path) continue;
    const text = render(report);
    if (path === STANDARD_OUTPUT) {
      process.stdout.write(text);
      continue;
    }
    try {
      mkdirSync(dirname(resolve(path)), { recursive: true });
      writeFileSync(path, text);
    } catch (error) {
      throw new UsageError(`cannot write ${path}: ${(error as Error).message}`);
    }
    tell(`Wrote ${printable(path)}\n`);
  }
}
