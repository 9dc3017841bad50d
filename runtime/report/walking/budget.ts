// The limits of one rendering or storing. docs/reports.md states them.

/** The causes that a walk follows. */
export const MAX_FRAMES = 1_000_000;
/** The characters of one message, stack or help line. */
export const MAX_TEXT = 100_000;
/** The characters of all fields, and as many again of all long texts, so that neither pushes out the other. */
const MAX_TOTAL = 4_000_000;
/** A text or a repeated value up to this long is always shown. */
export const SHORT = 256;
/** How often a getter, `toString` or `toJSON` that a walk calls may start another inside it. */
const MAX_NESTING = 3;

/** An object as it was shown, and how many characters that took. */
export interface Shown {
  readonly copy: unknown;
  readonly size: number;
}

export function clipped(text: string, most: number): string {
  if (text.length <= most) return text;
  const endsInHalfAPair = /[\ud800-\udbff]/.test(text.charAt(most - 1));
  const kept = Math.max(endsInHalfAPair ? most - 1 : most, 0);
  return `${text.slice(0, kept)}<cut: ${text.length - kept} more characters>`;
}

export class Budget {
  frames = MAX_FRAMES;
  fieldCharacters = MAX_TOTAL;
  textCharacters = MAX_TOTAL;
  nesting = 0;
  readonly shown = new Map<object, Shown>();

  get isNestedTooDeep(): boolean {
    return this.nesting > MAX_NESTING;
  }

  /** As much of a text as there is room for. */
  text(text: string): string {
    if (text.length <= SHORT) return text;
    const room = Math.max(Math.min(MAX_TEXT, this.textCharacters), SHORT);
    this.textCharacters -= Math.min(text.length, room);
    return clipped(text, room);
  }
}

let active: Budget | undefined;

/** Runs a walk. One that foreign code starts in the middle of another draws on the same budget. */
export function withBudget<T>(walk: (budget: Budget) => T): T {
  const outer = active;
  const budget = (active ??= new Budget());
  budget.nesting++;
  try {
    return walk(budget);
  } finally {
    budget.nesting--;
    active = outer;
  }
}
