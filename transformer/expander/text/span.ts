/** A range of UTF-16 offsets; `end` is past the last one. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const contains = (span: Span, offset: number): boolean => span.start <= offset && offset < span.end;

/** The first index for which `isPast` holds, in a list where it is false and then true. */
export function firstIndex<T>(items: readonly T[], isPast: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (isPast(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}
