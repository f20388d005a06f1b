/** Stands for no quote where a quote's byte is expected. */
export const UNQUOTED = 0;

export const DOUBLE_QUOTE = 0x22;

/** The byte that `q` or `Q` wraps a text in; {@link UNQUOTED} for anything else. */
export function parseQuote(letter: string | undefined): number {
  if (letter === 'q') return 0x27;
  return letter === 'Q' ? DOUBLE_QUOTE : UNQUOTED;
}
