/** Calls `action` for every item, even after it has thrown, and then throws the first error, if there was one. */
export function forEachDespiteErrors<T>(items: Iterable<T>, action: (item: T) => void): void {
  let failure: { error: unknown } | undefined;
  for (const item of items) {
    try {
      action(item);
    } catch (error) {
      failure ??= { error };
    }
  }
  if (failure) throw failure.error;
}
