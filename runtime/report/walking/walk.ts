// Walks over a tree of causes. Both use loops and visit an object once, so depth and cycles do no harm.
import { requireCategory, type SharedCategory } from "../../protocol.js";
import type { EnumObject } from "../../types.js";
import { MAX_FRAMES, withBudget, type Budget } from "./budget.js";
import { frameOf, locationsOf, type Frame } from "./frame.js";
import { isObject } from "./read.js";

export interface Visit {
  readonly value: unknown;
  readonly frame: Frame;
  /** The indices of the causes among the visits. */
  readonly causes: number[];
}

/** Equal packed errors are one object, yet each mention of one is a failure of its own. */
const hasIdentity = ({ value, frame }: Visit): boolean =>
  isObject(value) && (frame.kind !== "packed" || frame.isAttached === true);

function cut(why: string): Visit {
  const message = `<cut: ${why}>`;
  return { value: message, frame: { kind: "value", message, causes: [] }, causes: [] };
}

/** Every frame, breadth first. Where causes lie past the limit, a frame in their place says so. */
export function breadthFirst(root: unknown, budget: Budget, limit = MAX_FRAMES): Visit[] {
  if (budget.isNestedTooDeep) return [cut("rendered from inside its own rendering")];
  const visits: Visit[] = [];
  const indices = new Map<unknown, number>();
  /** How many causes of each visit are followed. A repeated cause counts too, since it takes a line. */
  const followed: number[] = [];
  let room = limit;

  const indexOf = (value: unknown): number => {
    const known = indices.get(value);
    if (known !== undefined) return known;
    const visit: Visit = { value, frame: frameOf(value, Math.min(room, budget.frames) + 1), causes: [] };
    const count = Math.min(visit.frame.causes.length, room, budget.frames);
    room -= count;
    budget.frames -= count;
    followed[visits.length] = count;
    if (hasIdentity(visit)) indices.set(value, visits.length);
    return visits.push(visit) - 1;
  };

  indexOf(root);
  for (const [index, { frame, causes }] of visits.entries()) {
    const count = followed[index] ?? 0;
    for (let at = 0; at < count; at++) causes.push(indexOf(frame.causes[at]));
    if (count < frame.causes.length) causes.push(visits.push(cut(`more than ${limit} frames`)) - 1);
  }
  return visits;
}

export const visitsOf = (root: unknown): Visit[] => withBudget((budget) => breadthFirst(root, budget));

/** A frame as a reader sees it: the notes above it have become its locations. */
export interface Entry {
  readonly frame: Frame;
  /** The notes that add fields or a stack trace to it, outermost first. */
  readonly notes: readonly Frame[];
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
    const notes: Frame[] = [];
    let visit = visits[next.index]!;
    let isRepeat = seen.has(visit);
    while (!isRepeat) {
      seen.add(visit);
      for (const location of [...locationsOf(visit.frame)].reverse()) locations.push(location);
      if (visit.frame.kind !== "note" || visit.causes.length !== 1) break;
      if (visit.frame.fields ?? visit.frame.stack) notes.push(visit.frame);
      visit = visits[visit.causes[0]!]!;
      isRepeat = seen.has(visit);
    }
    entries.push({
      frame: visit.frame,
      notes,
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

/** The fields of a tree. Where a key repeats, the outermost wins. */
export function fieldsOf(visits: readonly Visit[]): Record<string, unknown> {
  const fields = new Map<string, unknown>();
  for (const { frame } of visits) {
    for (const [key, value] of Object.entries(frame.fields ?? {}))
      if (!fields.has(key)) fields.set(key, value);
  }
  return Object.fromEntries(fields);
}

/** A frame that `fromJSON` restored knows its category by name alone. */
export const isOf = (frame: Frame, category: SharedCategory): boolean =>
  frame.bits !== undefined &&
  (frame.packed ? frame.packed.category === category : frame.category === category.NAME);

export function treeHas(root: unknown, enumObject: EnumObject, code: number): boolean {
  const category = requireCategory(enumObject);
  return visitsOf(root).some(({ frame }) => isOf(frame, category) && (frame.bits! & 15) === code);
}
