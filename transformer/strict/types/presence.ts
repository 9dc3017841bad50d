// Whether a failure lies anywhere inside a type. Comparing two types member by member is dear, and this
// spares nearly all of it: its cost grows with the number of types, not of pairs.
import type { Program, Symbol, Type } from "../compiler/checker.js";
import { packagesUseErrchain } from "../own-files.js";
import { isInPackage, isStandardLibrary } from "../syntax/file-names.js";
import { memoize } from "./memoize.js";
import type { Results } from "./results.js";

/** How many properties, type arguments or return types down to look. */
const MAX_DEPTH = 4;

export class Presence {
  constructor(
    private readonly types: Results,
    private readonly program: Program,
  ) {}

  hasFailure(type: Type | undefined, depth = MAX_DEPTH): boolean {
    const { types } = this;
    if (!type) return false;
    return (
      types.mayFail(type) ||
      (depth > 0 &&
        types
          .membersOf(type)
          .filter(types.isObject)
          .some(this.inObject(depth - 1)))
    );
  }

  private readonly typeArgumentsOf = memoize((type: Type) => this.types.checker.typeArgumentsOf(type));

  private readonly inObject = memoize((depth: number) =>
    memoize(
      (type: Type): boolean =>
        this.typeArgumentsOf(type).some((argument) => this.hasFailure(argument, depth)) ||
        this.inMembers(depth)(type),
    ),
  );

  /** With no failure in its type arguments, one instance of a generic type answers for all. */
  private readonly inMembers = memoize((depth: number) =>
    memoize(
      (type: Type): boolean => {
        const { types } = this;
        const symbol = types.symbolOf(type);
        const isNamed = symbol !== undefined && (symbol.flags & this.classOrInterface) !== 0;
        if (isNamed && this.knowsNoFailures(symbol)) return false;
        const has = (inner: Type | undefined): boolean => this.hasFailure(inner, depth);
        const [signature] = types.signaturesOf(type);
        if (signature) return has(types.returnTypeOf(signature));
        const properties = [...types.propertiesOf(type).values()];
        const inProperty = (property: Symbol): boolean =>
          isNamed && property.flags & types.checker.SymbolFlags.Method
            ? this.inMethod(depth)(property)
            : has(types.typeOf(property));
        return properties.some(inProperty) || types.indexedTypesOf(type).some(has);
      },
      (type) => this.types.checker.familyOf(type),
    ),
  );

  /** Likewise one class answers for all that inherit a method. */
  private readonly inMethod = memoize((depth: number) =>
    memoize(
      (method: Symbol): boolean => this.hasFailure(this.types.typeOf(method), depth),
      (method) => this.types.checker.originOf(method),
    ),
  );

  private get classOrInterface(): number {
    const { Class, Interface } = this.types.checker.SymbolFlags;
    return Class | Interface;
  }

  /** It is of the standard library, or of packages that have not heard of errchain. */
  private knowsNoFailures(symbol: Symbol): boolean {
    const path = this.types.checker.pathOf(symbol) ?? "";
    return isStandardLibrary(path) || (isInPackage(path) && !this.doPackagesUseErrchain(this.program));
  }

  private readonly doPackagesUseErrchain = memoize((program: Program) =>
    packagesUseErrchain(program, this.types.isOwnFile),
  );
}
