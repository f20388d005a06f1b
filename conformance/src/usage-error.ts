/** A wrong call or a malformed input file: the command prints the message alone and exits with 2. */
export class UsageError extends Error {}

/** A {@link UsageError} that points at a line of a file. */
export function fileError(file: string, line: number, cause: string): UsageError {
  return new UsageError(`${file}:${line}: ${cause}`);
}
