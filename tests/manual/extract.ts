import MarkdownIt from 'markdown-it';
import { findComments, lineAt, parse } from './comments.js';

export interface Example {
  /** The line of its file on which the code starts, counting from 1. */
  line: number;
  code: string;
}

const RUNNABLE = /^(ts|typescript|js|javascript)\b/i;

/** The TypeScript and JavaScript blocks. A block that names no language counts too, so that none goes untested. */
export function markdownExamples(text: string, firstLine = 1): Example[] {
  return new MarkdownIt()
    .parse(text, {})
    .filter(({ type }) => type === 'fence' || type === 'code_block')
    .filter(({ info }) => info.trim() === '' || RUNNABLE.test(info.trim()))
    .map(({ type, map, content }) => ({
      line: firstLine + (map?.[0] ?? 0) + (type === 'fence' ? 1 : 0),
      code: content,
    }));
}

/** The `@example` sections and fenced blocks in the doc comments of a TypeScript file. */
export function docCommentExamples(source: string): Example[] {
  const file = parse(source);
  return findComments(file)
    .filter(({ pos }) => source.startsWith('/**', pos))
    .flatMap(({ pos, end }) => commentExamples(source.slice(pos + 2, end - 2), lineAt(file, pos) + 1));
}

function commentExamples(comment: string, firstLine: number): Example[] {
  const examples: Example[] = [];
  let line = firstLine;
  for (const section of comment.replace(/^ *\* ?/gm, '').split(/^(?=@\w)/m)) {
    const [tag] = /^@example\n?/.exec(section) ?? [];
    if (tag && !section.includes('```')) {
      examples.push({ line: tag.endsWith('\n') ? line + 1 : line, code: section.slice(tag.length) });
    } else {
      examples.push(...markdownExamples(section, line));
    }
    line += section.split('\n').length - 1;
  }
  return examples;
}
