import type { Branch, Edit, Marked, Part, Swap } from "./parts.js";
import { PositionMap, type Segment } from "./position-map.js";
import { firstIndex, type Span } from "./span.js";

/** What a part takes from the parts and edits around it. */
interface Setting<Check> {
  /** The index of the edit that the part belongs to. Only later ones apply inside it. */
  readonly edit: number;
  readonly anchor: Span;
  readonly check: Check | undefined;
  readonly swaps: readonly Swap<Check>[];
  readonly isUnchecked: boolean;
  readonly branch: Branch | undefined;
  /** The part belongs to an edit inside unchecked text, so its own checks do not count. */
  readonly isCheckFixed: boolean;
}

function comesFirst<Check>(swap: Swap<Check>, edit: Edit<Check>): boolean {
  if (swap.start !== edit.start) return swap.start < edit.start;
  return swap.end === edit.end ? !!swap.isMoved : swap.end > edit.end;
}

/** The index of the first of the sorted items, from `from` on, that lies within the span; else -1. */
function firstWithin(items: readonly Span[], from: number, { start, end }: Span): number {
  const firstPastStart = firstIndex(items, (item) => item.start >= start);
  for (let index = Math.max(from, firstPastStart); index < items.length; index++) {
    if (items[index]!.start >= end) break;
    if (items[index]!.end <= end) return index;
  }
  return -1;
}

/** Writes parts out as text, and records where each run of it comes from. */
export class Renderer<Check> {
  private readonly chunks: string[] = [];
  private readonly segments: Segment<Check>[] = [];
  private length = 0;

  /** The edits are sorted, with outer ones first. */
  constructor(
    private readonly source: string,
    private readonly edits: readonly Edit<Check>[],
  ) {}

  renderAll(parts: readonly Part<Check>[], anchor: Span): { text: string; map: PositionMap<Check> } {
    const flags = { isUnchecked: false, branch: undefined, isCheckFixed: false };
    this.render(parts, { edit: -1, anchor, check: undefined, swaps: [], ...flags });
    return { text: this.chunks.join(""), map: new PositionMap(this.segments) };
  }

  private render(parts: readonly Part<Check>[], setting: Setting<Check>): void {
    for (const part of parts) {
      if (typeof part === "string") this.write(part, setting.anchor, false, setting);
      else if ("parts" in part) this.renderMarked(part, setting);
      else if ("outside" in part) this.render([part[setting.branch ?? "outside"] ?? part.outside], setting);
      else if ("swaps" in part) this.copy(part, { ...setting, swaps: part.swaps });
      else if (part.text === undefined) this.copy(part, setting);
      else this.write(part.text, part, true, setting);
    }
  }

  private renderMarked(part: Marked<Check>, setting: Setting<Check>): void {
    this.render(part.parts, {
      ...setting,
      anchor: part.at ?? setting.anchor,
      check: setting.isCheckFixed ? setting.check : (part.check ?? setting.check),
      isUnchecked: setting.isUnchecked || !!part.isUnchecked,
      // A failure copy holds checked copies, and stays what it is.
      branch: setting.branch === "failures" ? setting.branch : (part.branch ?? setting.branch),
    });
  }

  private renderEdit(index: number, setting: Setting<Check>): void {
    const edit = this.edits[index]!;
    const { isUnchecked } = setting;
    const check = isUnchecked ? setting.check : undefined;
    this.render(edit.parts, { ...setting, edit: index, anchor: edit, check, isCheckFixed: isUnchecked });
  }

  private copy({ start, end }: Span, setting: Setting<Check>): void {
    let at = start;
    let nextEdit = setting.edit + 1;
    let nextSwap = 0;
    for (;;) {
      const index = firstWithin(this.edits, nextEdit, { start: at, end });
      const edit = index < 0 ? undefined : this.edits[index];
      const swapIndex = firstWithin(setting.swaps, nextSwap, { start: at, end });
      const swap = swapIndex < 0 ? undefined : setting.swaps[swapIndex];
      const next = swap && (!edit || comesFirst(swap, edit)) ? swap : edit;
      if (!next) break;
      this.writeSource({ start: at, end: next.start }, setting);
      if (next === swap) {
        this.render(swap.parts, { ...setting, anchor: swap, swaps: [] });
        nextSwap = swapIndex + 1;
      } else {
        this.renderEdit(index, setting);
        nextEdit = index + 1;
      }
      at = next.end;
    }
    this.writeSource({ start: at, end }, setting);
  }

  private writeSource(span: Span, setting: Setting<Check>): void {
    this.write(this.source.slice(span.start, span.end), span, true, setting);
  }

  private write(text: string, source: Span, isCopy: boolean, setting: Setting<Check>): void {
    if (text === "") return;
    const { check, isUnchecked, branch } = setting;
    const start = this.length;
    this.length += text.length;
    this.chunks.push(text);
    this.segments.push({
      start,
      end: this.length,
      source: { start: source.start, end: source.end },
      isCopy,
      check,
      isUnchecked,
      isDead: branch === "checked" || branch === "failures",
    });
  }
}
