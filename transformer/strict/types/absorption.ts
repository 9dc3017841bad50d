// Whether an assignment that the compiler allows hides a failure.
import type ts from "typescript";
import type { Signature, Symbol, Type } from "../compiler/checker.js";
import { isInPackage } from "../syntax/file-names.js";
import { listOf } from "../syntax/nodes.js";
import { memoize } from "./memoize.js";
import type { Presence } from "./presence.js";
import type { Results } from "./results.js";
import type { Contents } from "./shapes.js";
import type { Throwing } from "./throwing.js";

/** How far to look into properties, containers and signatures. */
const MAX_DEPTH = 4;

interface Place {
  /** A value that is known to be an error may be shown or logged under any type, but not returned as a success. */
  readonly isOutcome: boolean;
  readonly depth: number;
}

const inside = ({ depth }: Place, isOutcome = false): Place => ({ isOutcome, depth: depth + 1 });

function firstOf<T>(
  items: Iterable<T>,
  find: (item: T, index: number) => Type | undefined,
): Type | undefined {
  let index = 0;
  for (const item of items) {
    const found = find(item, index++);
    if (found) return found;
  }
  return undefined;
}

/** Each method gives the type that swallows a failure, if there is one. */
export class Absorption {
  constructor(
    private readonly types: Results,
    private readonly presence: Presence,
    private readonly throwing: Throwing,
  ) {}

  of(source: Type, target: Type, isOutcome: boolean): Type | undefined {
    return this.between(source, [target], { isOutcome, depth: 0 });
  }

  /** For a function whose returns are checked one by one. */
  ofParameters(source: Type, target: Type): Type | undefined {
    const [given, wanted] = [source, target].map((type) => this.types.signaturesOf(type));
    return wanted!.length === 1
      ? this.inParameters(given![0]!, wanted![0]!, { isOutcome: false, depth: 0 })
      : undefined;
  }

  /** `targets` are alternatives, and one that keeps the failure in view is enough. */
  private between(
    source: Type | undefined,
    targets: readonly (Type | undefined)[],
    place: Place,
  ): Type | undefined {
    const { types } = this;
    const known = targets.filter((target) => target !== undefined);
    if (!source || known.length === 0 || known.includes(source) || place.depth > MAX_DEPTH) return undefined;
    const objects = types.membersOf(source).filter(types.isObject);
    if (objects.length === 0) return undefined;
    const wanted = known.flatMap(types.membersOf);
    if (wanted.length === 0 || wanted.some(this.isOpen)) return undefined;
    if (this.hidesFailure(source, wanted, place)) return known[0];
    const others = objects.filter((member) => !types.isFailure(member) && !wanted.includes(member));
    return firstOf(others, (member) => this.inObject(member, wanted.filter(types.isObject), place));
  }

  /** A type that promises nothing, or that is not known until it is instantiated. */
  private readonly isOpen = (member: Type): boolean =>
    this.types.isAnyOrUnknown(member) ||
    this.types.has(member, "Conditional") ||
    this.types.has(member, "IndexedAccess");

  private hidesFailure(source: Type, wanted: readonly Type[], { isOutcome }: Place): boolean {
    const { types } = this;
    const isAtStake = isOutcome ? types.mayFail(source) : types.isResultWithValue(source);
    if (!isAtStake) return false;
    if (wanted.some(types.isFailure))
      return types.sidesOf(source).failures.some((each) => this.fitsOnlyAsSuccess(each, wanted));
    const staysAnError = types.sidesOf(source).failures.every(types.isError) && wanted.some(types.isError);
    return !staysAnError;
  }

  /** As an error of another category fits `Result<{ message: string }, Db>`. */
  private fitsOnlyAsSuccess(failure: Type, wanted: readonly Type[]): boolean {
    const { types } = this;
    const objects = wanted.filter((member) => types.isObject(member) || types.has(member, "NonPrimitive"));
    if (objects.includes(failure) || objects.every(types.isFailure)) return false;
    const fitting = objects.filter((member) => types.checker.common.isTypeAssignableTo(failure, member));
    return fitting.length > 0 && !fitting.some((member) => types.isFailure(member) || types.isError(member));
  }

  private inObject(source: Type, targets: readonly Type[], place: Place): Type | undefined {
    const { types } = this;
    if (targets.length === 0) return undefined;
    const contents = types.contentsOf(source);
    if (contents) return this.inContents(contents, targets, place);
    const given = types.signaturesOf(source);
    if (given.length > 0) {
      const wanted = targets.flatMap(types.signaturesOf);
      const absorbing = given.length === 1 ? this.inSignature(given[0]!, wanted, place) : undefined;
      return absorbing && !this.throwing.hasType(source) ? absorbing : undefined;
    }
    if (!this.presence.hasFailure(source)) return undefined;
    if (this.basesOf(source).some((base) => this.isSoundFor(base, targets, place))) return undefined;
    const fitting = targets.filter(
      (target) => targets.length === 1 || types.checker.common.isTypeAssignableTo(source, target),
    );
    const found = fitting.map((target) => this.inProperties(source)(target)(place.depth));
    return found.every(Boolean) ? found[0] : undefined;
  }

  private inContents(source: Contents, targets: readonly Type[], place: Place): Type | undefined {
    const isPromise = source.container === "promise";
    const wanted = targets
      .flatMap((target) => this.types.contentsOf(target) ?? [])
      .filter(({ container }) => (container === "promise") === isPromise);
    const inItems = firstOf(source.items, (item, index) => {
      const slots = wanted.map(({ container, items }) => items[container === "tuple" ? index : 0]);
      return this.between(item, slots, inside(place, isPromise && place.isOutcome));
    });
    const inEndings = wanted.map((each) => this.inEnding(source, each, targets[0]!, place));
    return inItems ?? (inEndings.every(Boolean) ? inEndings[0] : undefined);
  }

  /** An iterator's return type defaults to `any`, and whoever takes it so reads only the items. */
  private inEnding({ ending }: Contents, wanted: Contents, target: Type, place: Place): Type | undefined {
    const { types } = this;
    if (!ending || !types.mayFail(ending) || wanted.items.some(types.isAnyOrUnknown)) return undefined;
    if (!wanted.ending || types.has(wanted.ending, "Any")) return target;
    return this.between(ending, [wanted.ending], inside(place, true));
  }

  private inSignature(source: Signature, targets: readonly Signature[], place: Place): Type | undefined {
    const { types } = this;
    const returned = types.returnTypeOf(source);
    const wanted = targets.map(types.returnTypeOf);
    const isIgnored = wanted.length > 0 && wanted.every((type) => type && types.has(type, "Void"));
    if (isIgnored && returned && types.holdsFailure(returned)) return wanted[0];
    const inReturn = this.between(returned, wanted, inside(place, true));
    return inReturn ?? (targets.length === 1 ? this.inParameters(source, targets[0]!, place) : undefined);
  }

  /** Arguments flow the other way: from whoever calls the target, into the source. */
  private inParameters(source: Signature, target: Signature, place: Place): Type | undefined {
    const { types } = this;
    const passed = types.parameterTypesOf(target);
    return firstOf(types.parameterTypesOf(source), (parameter, index) => {
      const argument = passed[index];
      const absorbing = this.between(argument, [parameter], inside(place));
      // A rest parameter or a generic one is declared with another type than it takes.
      return absorbing && types.checker.common.isTypeAssignableTo(argument!, parameter!)
        ? absorbing
        : undefined;
    });
  }

  private readonly inProperties = memoize((source: Type) =>
    memoize((target: Type) =>
      memoize((depth: number): Type | undefined => {
        const { types } = this;
        const place = { isOutcome: false, depth: depth + 1 };
        const wanted = types.propertiesOf(target);
        const indexed = types.indexedTypesOf(target);
        if (wanted.size + indexed.length === 0) return undefined;
        const inNamed = firstOf(types.propertiesOf(source).values(), (property) => {
          const slot = wanted.get(property.name);
          const isCompared = slot
            ? !this.isOfLibrary(slot) || !this.isOfLibrary(property)
            : indexed.length > 0;
          if (!isCompared || !this.presence.hasFailure(types.typeOf(property))) return undefined;
          return this.between(types.typeOf(property), slot ? [types.typeOf(slot)] : indexed, place);
        });
        if (inNamed || indexed.length === 0) return inNamed;
        return firstOf(types.indexedTypesOf(source), (value) => this.between(value, indexed, place));
      }),
    ),
  );

  /** Comparing one library type with another would walk most of a framework's declarations. */
  private readonly isOfLibrary = memoize((symbol: Symbol): boolean =>
    isInPackage(this.types.checker.pathOf(symbol) ?? ""),
  );

  /** A member that breaks the promise of its base is faulted there, and not at each use of the class. */
  private isSoundFor(base: Type, targets: readonly Type[], place: Place): boolean {
    const fits = targets.some((target) => this.types.checker.common.isTypeAssignableTo(base, target));
    return fits && !this.between(base, targets, inside(place));
  }

  /** What a class or an interface of the project extends or implements. */
  private readonly basesOf = memoize((type: Type): Type[] => {
    const { checker } = this.types;
    const symbol = this.types.symbolOf(type);
    const mayInherit = symbol && symbol.flags & (checker.SymbolFlags.Class | checker.SymbolFlags.Interface);
    if (!mayInherit || this.isOfLibrary(symbol)) return [];
    const declaration = checker.declarationOf(symbol) as ts.ClassLikeDeclaration | undefined;
    const heritage = listOf(declaration?.heritageClauses).flatMap(({ types }) => listOf(types));
    return checker.typesAt(heritage).filter((base) => base !== undefined);
  });
}
