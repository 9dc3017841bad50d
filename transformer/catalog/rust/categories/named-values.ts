// Values that need each other, in chains that may be longer than the call stack is deep.

/** Thrown to put off a computation until the value that it asked for is known. */
class Needed extends Error {
  constructor(
    readonly key: string,
    readonly compute: () => bigint,
  ) {
    super(key);
  }
}

export class NamedValues {
  private readonly known = new Map<string, bigint>();
  /** The keys whose computations have begun, while one is under way. */
  private readonly begun = new Set<string>();

  /** Gives `undefined` for a value that needs itself. `compute` may ask for others, and may run more than once. */
  get(key: string, compute: () => bigint): bigint | undefined {
    if (this.known.has(key) || this.begun.has(key)) return this.known.get(key);
    const needed = new Needed(key, compute);
    if (this.begun.size > 0) throw needed;
    try {
      this.settle(needed);
    } finally {
      this.begun.clear();
    }
    return this.known.get(key);
  }

  private settle(first: Needed): void {
    const waiting = [first];
    while (waiting.length > 0) {
      const { key, compute } = waiting.at(-1)!;
      this.begun.add(key);
      try {
        this.known.set(key, compute());
        waiting.pop();
      } catch (error) {
        if (!(error instanceof Needed)) throw error;
        waiting.push(error);
      }
    }
  }
}
