// Enums that are not what they seem: a test runner's automatic mock of one, or a second copy of one.
import type { SharedCategory } from "./protocol-types.js";
import type { ErrorCategory } from "./types.js";

const { process, Deno } = globalThis as { process?: { env?: Record<string, unknown> }; Deno?: unknown };
// Deno would ask its user for leave to read the environment.
const environment = Deno ? undefined : process?.env;

/** Telling a mock from its enum makes a question five times slower, so only these two runners pay for it. */
const MAY_BE_MOCKED = Boolean(environment?.VITEST ?? environment?.JEST_WORKER_ID);

/** On an enum: a map that holds its category. */
const KEPT_BY_MOCKS = "errchain.category";

type MaybeMock = { readonly [KEPT_BY_MOCKS]?: ReadonlyMap<string, SharedCategory> } | null | undefined;

/** An automatic mock copies an enum. Jest drops its symbols, and keeps a map as it is. */
export function surviveMocks(category: SharedCategory): void {
  if (!MAY_BE_MOCKED) return;
  Object.defineProperty(category.enumObject, KEPT_BY_MOCKS, { value: new Map([[KEPT_BY_MOCKS, category]]) });
  // Vitest keeps the symbols, and empties what they hold unless it has a tag.
  Object.defineProperty(category, Symbol.toStringTag, { value: "ErrorCategory" });
}

export const categoryOfMock = (mock: unknown): SharedCategory | undefined =>
  MAY_BE_MOCKED ? (mock as MaybeMock)?.[KEPT_BY_MOCKS]?.get(KEPT_BY_MOCKS) : undefined;

type TakesEnum = (this: unknown, enumObject: unknown, code?: number) => unknown;

/** These methods compare enums, and read no category from them, so each is handed the real one. */
export function acceptMocks({ prototype }: { readonly prototype: object }): void {
  if (!MAY_BE_MOCKED) return;
  const methods = prototype as Record<string, TakesEnum>;
  for (const name of ["under", "has", "codeOfCategory"]) {
    const method = methods[name]!;
    methods[name] = function (enumObject, code): unknown {
      return method.call(this, categoryOfMock(enumObject)?.enumObject ?? enumObject, code);
    };
  }
}

/** Enums that differ may share a name, so their first members count too. */
const areCopies = (one: ErrorCategory, other: ErrorCategory | null): boolean =>
  one !== other && one.NAME === other?.NAME && one.variants[0]?.name === other.variants[0]?.name;

/** Why a category is none of these, if the reason is that one of them is another copy of it. */
export const twoCopies = (
  category: ErrorCategory,
  others: readonly (ErrorCategory | null)[],
): string | undefined =>
  others.some((other) => areCopies(category, other))
    ? `${category.NAME} was loaded twice, as by resetModules, a mock or a hot reload. Import it from one copy of its module`
    : undefined;
