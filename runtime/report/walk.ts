// Walks over a tree of causes. Both use loops and visit an object once, so depth and cycles do no harm.
import { MAX_FRAMES, frameOf, isObject, type Frame } from "./frame.js";

export interface Visit {
  readonly value: unknown;
  readonly frame: Frame;
  /** The indices of the causes among the visits. */
  readonly causes: number[];
}

/** Equal packed errors are one object, yet each mention of one is a failure of its own. */
const hasIdentity = ({ value, frame }: Visit): boolean => isObject(value) && frame.kind !== "packed";

const CUT: Frame = { kind: "value", message: `<cut: more than ${MAX_FRAMES} frames>`, causes: [] };

/** Every frame, breadth first. Past the limit, one last frame says that the rest was cut. */
export function breadthFirst(root: unknown): Visit[] {
  const visits: Visit[] = [];
  const indices = new Map<unknown, number>();
  const indexOf = (value: unknown): number => {
    const known = indices.get(value);
    if (known !== undefined) return known;
    if (visits.length > MAX_FRAMES) return MAX_FRAMES;
    const visit: Visit =
      visits.length < MAX_FRAMES
        ? { value, frame: frameOf(value), causes: [] }
        : { value: CUT.message, frame: CUT, causes: [] };
    if (hasIdentity(visit)) indices.set(value, visits.length);
    return visits.push(visit) - 1;
  };
  indexOf(root);
  for (const { frame, causes } of visits) {
    for (const cause of frame.causes) {
      const index = indexOf(cause);
      causes.push(index);
      if (index === MAX_FRAMES) break;
    }
  }
  return visits;
}

/** A frame as a reader sees it: the notes above it have become its locations. */
export interface Entry {
  readonly frame: Frame;
  /** Innermost first. */
  readonly locations: readonly string[];
  readonly depth: number;
  readonly isLastSibling: boolean;
  /** It was listed before, with its causes. */
  readonly isRepeat: boolean;
}

/** The entries in reading order, each followed by its causes. */
export function depthFirst(visits: readonly Visit[]): Entry[] {
  const entries: Entry[] = [];
  const seen = new Set<Visit>();
  const pending = [{ index: 0, depth: 0, isLastSibling: true }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const locations: string[] = [];
    let visit = visits[next.index]!;
    let isRepeat = seen.has(visit);
    while (!isRepeat) {
      seen.add(visit);
      if (visit.frame.location !== undefined) locations.push(visit.frame.location);
      if (visit.frame.kind !== "note" || visit.causes.length !== 1) break;
      visit = visits[visit.causes[0]!]!;
      isRepeat = seen.has(visit);
    }
    entries.push({
      frame: visit.frame,
      locations: locations.reverse(),
      depth: next.depth,
      isLastSibling: next.isLastSibling,
      isRepeat,
    });
    if (isRepeat) continue;
    for (let at = visit.causes.length - 1; at >= 0; at--) {
      pending.push({
        index: visit.causes[at]!,
        depth: next.depth + 1,
        isLastSibling: at === visit.causes.length - 1,
      });
    }
  }
  return entries;
}

/** The help lines of a tree, innermost first, each once. */
export function helpOf(visits: readonly Visit[]): string[] {
  return [...new Set([...visits].reverse().flatMap(({ frame }) => frame.help ?? []))];
}
