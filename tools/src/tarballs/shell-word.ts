/** `path` as one word of a command that is pasted into a shell. */
export function shellWord(path: string): string {
  if (process.platform === 'win32') return `"${path}"`;
  return /^[\w@+./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
