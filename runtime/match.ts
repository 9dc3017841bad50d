import type { Matcher } from "./match-types.js";
import { twoCopies } from "./platform.js";
import { isPacked, requireCategory } from "./protocol.js";
import type { DynError, EnumObject, Failure } from "./types.js";

type Handler = (error: unknown) => unknown;
type Handlers = Handler | Readonly<Record<string, Handler | undefined>>;

function handlerFor({ category, code }: DynError, handlers: Handlers): Handler | undefined {
  if (typeof handlers === "function") return handlers;
  const { name } = category.variants.find((variant) => variant.code === code)!;
  const handler = handlers[name];
  // A member may be named as something that every object has, such as `valueOf`.
  const isBuiltIn = name in Object.prototype && !Object.hasOwn(handlers, name);
  return isBuiltIn ? undefined : handler?.bind(handlers);
}

class Matched {
  constructor(private readonly value: unknown) {}

  on(): this {
    return this;
  }

  otherwise(): unknown {
    return this.value;
  }

  exhaustive(): unknown {
    return this.value;
  }
}

class Unmatched {
  /** Set when handlers were given for another copy of the error's enum. */
  private mixUp: string | undefined;

  constructor(private readonly error: unknown) {}

  on(enumObject: EnumObject, handlers: Handlers): Matched | this {
    const { error } = this;
    const category = requireCategory(enumObject);
    const handler = isPacked(error) && error.category === category && handlerFor(error, handlers);
    if (handler) return new Matched(handler(error));
    const isNamesake = isPacked(error) && error.category.NAME === category.NAME;
    if (isNamesake) this.mixUp ??= twoCopies(error.category, [category]);
    return this;
  }

  otherwise(handler: Handler): unknown {
    return handler(this.error);
  }

  exhaustive(): never {
    const { error } = this;
    const shown = isPacked(error) ? error.message : "a value that is no packed error";
    const why = this.mixUp
      ? `cannot handle ${shown}: ${this.mixUp}`
      : `has no handler for ${shown}. Add one, or end with .otherwise`;
    throw new TypeError(`errchain: match ${why}`, { cause: error });
  }
}

/**
 * A branch on an error's category and code together. The first handler that fits is called.
 *
 * @example
 * const status = match(error)
 *   .on(Db, { NotFound: () => 404, Timeout: () => 503 })
 *   .on(Auth, () => 401)
 *   .exhaustive();
 */
export function match<E extends Failure>(error: E): Matcher<E>;
export function match(error: Failure): unknown {
  return new Unmatched(error);
}
