/** Puts `text` in the place of `start..end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** `original` after `splices`, which are in order and do not overlap. */
export function applySplices(original: string, splices: readonly Splice[]): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const { start, end, text } of splices) {
    pieces.push(original.slice(copied, start), text);
    copied = end;
  }
  return pieces.join('') + original.slice(copied);
}

/** Splices that were made for the result of the deletions `cuts`, moved to the original. One at a cut goes before it. */
export function beforeCuts(splices: readonly Splice[], cuts: readonly Splice[]): Splice[] {
  let next = 0;
  let shift = 0;
  const move = (position: number): number => {
    for (let cut = cuts[next]; cut && cut.start < position + shift; cut = cuts[++next]) shift += cut.end - cut.start;
    return position + shift;
  };
  return splices.map(({ start, end, text }) => ({ start: move(start), end: move(end), text }));
}
