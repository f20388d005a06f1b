import { BACKSLASH, CLOSE_BRACE, OPEN_BRACE } from '../../strings/tcl/quoting.js';
import { CR, LF, separators, UNFINISHED, wordEnd, wordStart } from '../../strings/tcl/words.js';

export const LINE_ENDS = /* @__PURE__ */ separators('\r\n');

/** Numbers lines as an editor does: LF, CRLF and CR each end one. Positions must be asked for in order. */
export class LineCounter {
  readonly #text: string;
  #position = 0;
  #line = 1;

  constructor(text: string) {
    this.#text = text;
  }

  lineAt(position: number): number {
    const text = this.#text;
    for (; this.#position < position; this.#position++) {
      const byte = text.charCodeAt(this.#position);
      if (byte === LF || (byte === CR && text.charCodeAt(this.#position + 1) !== LF)) this.#line++;
    }
    return this.#line;
  }
}

/**
 * Calls `visit` for each logical line of `text`, which ends with LF: braces and backslashes carry one over line ends.
 * A line that starts with a double quote or never ends is not `isWhole`, and reaches only to the next LF.
 */
export function forEachLine(text: string, visit: (start: number, end: number, isWhole: boolean) => void): void {
  let canEnd: Uint8Array | undefined;
  for (let start = wordStart(text, 0, text.length, LINE_ENDS); start < text.length; ) {
    let end = canEnd?.[start] === 0 ? UNFINISHED : wordEnd(text, start, text.length, LINE_ENDS);
    const isWhole = end !== UNFINISHED;
    if (!isWhole) {
      canEnd ??= findEndingLines(text);
      end = text.indexOf('\n', start);
    }
    visit(start, end, isWhole);
    start = wordStart(text, end, text.length, LINE_ENDS);
  }
}

/**
 * For each position, 1 if a line that starts there ends before the file does. Without this one backward pass, every
 * line that never ends would be scanned to the end of the file.
 */
function findEndingLines(text: string): Uint8Array {
  const canEnd = new Uint8Array(text.length);
  // For each `}` that waits for its `{`, the answer just after it.
  const afterBraces = new Uint8Array(text.length);
  let depth = 0;
  let answer = 0;
  for (let index = text.length - 1; index >= 0; index--) {
    const byte = text.charCodeAt(index);
    if ((byte === OPEN_BRACE || byte === CLOSE_BRACE || LINE_ENDS[byte]) && !isEscaped(text, index)) {
      if (byte === CLOSE_BRACE) afterBraces[depth++] = answer;
      else if (byte === OPEN_BRACE) answer = depth > 0 ? (afterBraces[--depth] as number) : 0;
      else answer = 1;
    }
    canEnd[index] = answer;
  }
  return canEnd;
}

export function isEscaped(text: string, index: number): boolean {
  let first = index;
  while (first > 0 && text.charCodeAt(first - 1) === BACKSLASH) first--;
  return (index - first) % 2 === 1;
}
