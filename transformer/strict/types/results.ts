// What a type says about failures.
import type { Checker, Symbol, Type } from "../compiler/checker.js";
import { memoize } from "./memoize.js";
import { Shapes } from "./shapes.js";

/** Containers nest no deeper in practice, and a recursive type has no bottom. */
const MAX_DEPTH = 4;

const FALSY_LITERAL = /^(?:false|0n?|"")$/;

export interface Sides {
  readonly failures: readonly Type[];
  /** The other members, but for native errors: `Error | Report` is an error either way. */
  readonly successes: readonly Type[];
}

export class Results extends Shapes {
  constructor(
    checker: Checker,
    readonly isOwnFile: (path: string) => boolean,
  ) {
    super(checker);
  }

  /** Other libraries have a `~kind` too. */
  isFailure = (member: Type): boolean => this.hasKey(member, "~kind") && this.hasKey(member, "toError");

  /** A native error or a report. */
  isError = (member: Type): boolean => ["stack", "message", "name"].every((key) => this.hasKey(member, key));

  sidesOf = memoize((type: Type): Sides => {
    const members = this.membersOf(type);
    const failures = members.filter(this.isFailure);
    const isSuccess = (member: Type): boolean => !failures.includes(member) && !this.isError(member);
    return { failures, successes: failures.length > 0 ? members.filter(isSuccess) : members };
  });

  mayFail = (type: Type): boolean => this.sidesOf(type).failures.length > 0;

  /** Whether it may be a packed error, with or without data. */
  mayBePacked = (type: Type): boolean =>
    this.sidesOf(type).failures.some((failure) => this.hasKey(failure, "bits"));

  /** Whether it may be a failure for which `instanceof Error` is false. */
  mayBeNoError = (type: Type): boolean => !this.sidesOf(type).failures.every(this.isError);

  /** The failures that it may be, at once or when awaited. */
  failuresOf = memoize((type: Type): readonly Type[] =>
    [type, ...this.promisedBy(type)].flatMap((outcome) => this.sidesOf(outcome).failures),
  );

  /** The same, of what a function returns. */
  failuresOfCalling(type: Type): readonly Type[] {
    const returned = this.returnTypeOf(this.signaturesOf(type)[0]);
    return returned ? this.failuresOf(returned) : [];
  }

  isResult = (type: Type): boolean => this.mayFail(type) && this.sidesOf(type).successes.length > 0;

  /** A result whose success is more than `undefined` or `null`. */
  isResultWithValue = (type: Type): boolean =>
    this.mayFail(type) && !this.sidesOf(type).successes.every(this.isNullish);

  /** A result whose truthiness does not tell its sides apart. */
  isResultWithTruthySuccess = (type: Type): boolean =>
    this.mayFail(type) && !this.sidesOf(type).successes.every(this.isFalsy);

  private readonly isFalsy = memoize(
    (member: Type): boolean =>
      this.isNullish(member) ||
      (this.has(member, "Literal") && FALSY_LITERAL.test(this.checker.common.typeToString(member))),
  );

  /** Whether it may be a failure, or a promise or an array with one inside. */
  holdsFailure = memoize((type: Type): boolean => this.holdsWithin(type, MAX_DEPTH));

  private holdsWithin(type: Type, depth: number): boolean {
    if (this.mayFail(type)) return true;
    const holds = (inner: Type): boolean => this.holdsWithin(inner, depth - 1);
    return depth > 0 && this.membersOf(type).some((member) => this.heldBy(member).some(holds));
  }

  private heldBy(member: Type): readonly Type[] {
    if (!this.isObject(member)) return [];
    if (this.symbolOf(member)?.name === "PromiseFulfilledResult") return this.checker.typeArgumentsOf(member);
    const contents = this.contentsOf(member);
    return contents && contents.container !== "collection" ? contents.items : [];
  }

  /** For each failure among a type's members: its enum's members, or `number` where the category is open. */
  kindsOf(type: Type): Type[] {
    return this.sidesOf(type).failures.flatMap(
      (failure) => this.typeOf(this.propertyOf(failure, "~kind")) ?? [],
    );
  }

  categoriesOf(type: Type): Symbol[] {
    return [...new Set(this.kindsOf(type).flatMap(this.enumsIn))];
  }

  /** The members of the enums that a category links, where the transformer declared them. */
  linksOf = memoize((category: Symbol): Type | undefined => {
    const links = this.checker.exportOf(category, "$Links");
    return links && this.checker.common.getDeclaredTypeOfSymbol(links);
  });

  /** Whether errchain declares it. */
  isOwnType(member: Type): boolean {
    const symbol = this.symbolOf(member);
    return symbol !== undefined && this.isOwnFile(this.checker.pathOf(symbol) ?? "");
  }

  /** The name of the function of errchain that has this type, under whatever name it was imported. */
  ownFunctionName = memoize((type: Type | undefined): string | undefined => {
    const symbol = type && this.has(type, "Object") ? this.symbolOf(type) : undefined;
    const isFunction = symbol && symbol.flags & this.checker.SymbolFlags.Function;
    return isFunction && this.isOwnFile(this.checker.pathOf(symbol) ?? "") ? symbol.name : undefined;
  });
}
