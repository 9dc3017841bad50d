let depth = 0;

/** Whether the module being loaded is one that errchain itself asked for, such as the parser. */
export const isOwnWork = (): boolean => depth > 0;

/** The hooks stand aside while `work` runs, or loading the parser would call for the parser. */
export function asOwnWork<T>(work: () => T): T {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}
