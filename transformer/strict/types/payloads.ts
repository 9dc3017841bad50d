// The failures in a value's data, which is what a serialiser sees of it.
import type { Type } from "../compiler/checker.js";
import type { Presence } from "./presence.js";
import type { Results } from "./results.js";

const MAX_DEPTH = 4;

export class Payloads {
  constructor(
    private readonly types: Results,
    private readonly presence: Presence,
  ) {}

  /** The types that may be a failure, among a type and its items and properties. */
  failingIn(type: Type, depth = MAX_DEPTH): Type[] {
    const { types } = this;
    if (types.mayFail(type)) return [type];
    if (depth === 0 || !this.presence.hasFailure(type)) return [];
    const parts = types.membersOf(type).flatMap((member) => this.partsOf(member));
    return parts.flatMap((part) => this.failingIn(part, depth - 1));
  }

  /** The values of a record, without its methods or what exists in types only. */
  valuesOf(member: Type): Type[] {
    const { types } = this;
    if (!types.isObject(member) || types.signaturesOf(member).length > 0) return [];
    const { Method, Accessor } = types.checker.SymbolFlags;
    const isData = ({ name, flags }: { name: string; flags: number }): boolean =>
      !(flags & (Method | Accessor)) && !/^(?:~|#|__[#@]|\uFFFD)/.test(name);
    const properties = [...types.propertiesOf(member).values()].filter(isData);
    return [
      ...properties.flatMap((property) => types.typeOf(property) ?? []),
      ...types.indexedTypesOf(member),
    ];
  }

  private partsOf(member: Type): readonly Type[] {
    const { types } = this;
    // With its own `toJSON`, it has chosen what to show.
    if (types.hasKey(member, "toJSON")) return [];
    return types.contentsOf(member)?.items ?? this.valuesOf(member);
  }
}
