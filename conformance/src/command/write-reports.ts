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
import type { Options } from './options.js';

/** Writes the reports that were asked for, making their folders. */
export function writeReports(report: Report, { json, junit, markdown, html }: Options['outputs']): void {
  const files = [
    [json, renderJson],
    [junit, renderJunit],
    [markdown, renderMarkdown],
    [html && join(html, 'index.html'), renderHtml],
  ] as const;
  for (const [path, render] of files) {
    if (!path) continue;
    const text = render(report);
    try {
      mkdirSync(dirname(resolve(path)), { recursive: true });
      writeFileSync(path, text);
    } catch (error) {
      throw new UsageError(`cannot write ${path}: ${(error as Error).message}`);
    }
    process.stdout.write(`Wrote ${printable(path)}\n`);
  }
}
