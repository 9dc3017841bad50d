import { attributesIn, ownConditions, type Attribute } from "../syntax/attributes.js";
import type { Condition } from "../syntax/conditions.js";
import { Span } from "../syntax/span.js";
import type { Kind, Statement } from "../syntax/statements.js";
import { Syntax } from "../syntax/tree.js";
import type { Scope } from "./model.js";

const NO_SCOPES: readonly Scope[] = [];

/** A firmware has very many, and few matter. So an item is only a place until more is asked of it. */
export class Item extends Span {
  readonly kind: Kind;
  readonly name: string;
  /** A module's own scope, or the body of an `impl`. */
  readonly inner: readonly Scope[];
  private readonly preludeStart: number;
  private parsed: Syntax | undefined;
  private allConditions: readonly Condition[] | undefined;

  constructor(
    { kind, name, prelude, span }: Statement,
    readonly scope: Scope,
    private readonly conditionsAround: readonly Condition[],
    inner = NO_SCOPES,
  ) {
    super(span.source, span.start, span.end);
    this.kind = kind;
    this.name = name;
    this.inner = inner.length > 0 ? inner : NO_SCOPES;
    this.preludeStart = prelude.start;
  }

  get syntax(): Syntax {
    return (this.parsed ??= Syntax.of(this).children[0]!);
  }

  get attributes(): Attribute[] {
    return attributesIn(this.prelude, this.scope.crate.configuration);
  }

  /** Its own, and those of everything around it. */
  get conditions(): readonly Condition[] {
    this.allConditions ??= [
      ...this.conditionsAround,
      ...ownConditions(this.prelude, this.scope.crate.configuration),
    ];
    return this.allConditions;
  }

  private get prelude(): Span {
    return new Span(this.source, this.preludeStart, this.start);
  }
}
