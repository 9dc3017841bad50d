// The modules that the tables' snippets use. A snippet imports a name by mentioning it.
import { LIBRARY_FILES, LIBRARY_NAMES } from "./libraries.mjs";

const SERVICE = `import { fail, type ChainError, type DynError, type ErrorOf, type Result } from "errchain";
import type { Report } from "errchain/report";

/** @errorCategory */
export enum Db { NotFound, Timeout }
/** @errorCategory */
export enum Auth { BadToken, Expired }
/** @errorCategory(Db, Auth) */
export enum Api { Failed }

export interface User { id: number; name: string; message: string }
export interface Reply { message: string }

export type DbError = ErrorOf<typeof Db, { NotFound: { id: number } }>;

export declare const withData: DbError;
export declare function lookUp(): User | DbError;
export declare const ok: boolean;
export declare const ids: number[];
export declare const guest: User;
export declare const reply: Reply;
export declare const frozen: Readonly<Reply>;
export declare const dbError: ChainError<Db>;
export declare const eitherError: ChainError<Db | Auth>;
export declare const unionError: ChainError<Db> | ChainError<Auth>;
export declare const dynError: DynError;
export declare const results: Result<number, Db>[];
export declare const cache: Map<number, Result<User, Db>>;

export function save(id = 0): Result<void, Db> {
  if (id < 0) return fail(Db.Timeout);
}
export declare function saveAsync(id?: number): Promise<Result<void, Db>>;
export declare function mayDelete(id?: number): Result<boolean, Db>;
export declare function mayDeleteAsync(id?: number): Promise<Result<boolean, Db>>;
export declare function count(): Result<number, Db>;
export declare function title(id?: number): Result<string, Db>;
export declare function findUser(id?: number): Result<User, Db>;
export declare function findUserAsync(id?: number): Promise<Result<User, Db>>;
export declare function maybeUser(): Result<User | undefined, Db>;
export declare function greet(): Result<Reply, Db>;
export declare function greetAsync(): Promise<Result<Reply, Db>>;
export declare function list(): Result<User[], Db>;
export declare function authorize(id?: number): Result<void, Auth>;
export declare function auth(): Result<void, Auth>;
export declare function load(): User | Report;
export declare function rows(): Generator<number, Result<void, Db>>;
export declare function plain(): number;
export declare function plainAsync(): Promise<number>;

export declare function use(...values: unknown[]): void;
export declare function send(body: Reply): void;
export declare function later(work: () => void): void;
export declare function expect<T>(actual: T): { toEqual(expected: T): void; toBe(expected: any): void };
`;

/** Enums with the names and members of those above. */
const TWINS = `import type { Result } from "errchain";

/** @errorCategory */
export enum Db { NotFound, Timeout }
export declare function twinCount(): Result<number, Db>;
export declare function twinCountAsync(): Promise<Result<number, Db>>;
export { Db as TwinDb };
`;

const JSX = `declare namespace JSX {
  interface Element { readonly tag: string }
  interface IntrinsicElements { p: { onClick?: () => void; about?: { message: string }; data?: unknown } }
}
declare function setTimeout(handler: string | Function, milliseconds?: number): number;
`;

const WRAPPED = `import { throwing } from "errchain";
import { save, saveAsync } from "./service.js";

export const saveOrThrow = throwing(saveAsync);
export const routes = { put: throwing(() => save()), post: throwing(saveAsync), saveOrThrow };
export const makeRoute = () => throwing(async () => saveAsync());
`;

const WRAPPERS = `import { db } from "orm";

export const inTransaction = <T>(label: string, work: () => Promise<T>) => db.transaction(() => work());
export const atomically = async function <T>(work: () => Promise<T>): Promise<T> {
  try {
    const value = await work();
    await db.query("COMMIT");
    return value;
  } catch (thrown) {
    await db.query("ROLLBACK");
    throw thrown;
  }
}
`;

export const FIXTURES = {
  ...LIBRARY_FILES,
  "src/wrapped.ts": WRAPPED,
  "src/wrappers.ts": WRAPPERS,
  "src/service.ts": SERVICE,
  "src/twins.ts": TWINS,
  "src/globals.d.ts": JSX,
};

const exportsOf = (source) =>
  [...source.matchAll(/^export (?:declare )?(const|function|enum|interface) (\w+)/gm)].map(
    ([, kind, name]) => (kind === "interface" ? `type ${name}` : name),
  );

const MODULES = {
  errchain:
    "all,unwrapErr,type ErrorOf,type Failure,catching,throwing,categoryOf,causedBy,chain,chainErr,fail,isErr,isOk,match,orReturn,partition,tryChain,unwrap,unwrapOr,type ChainError,type DynError,type Result,type Success".split(
      ",",
    ),
  "errchain/report":
    "annotate,fromWire,toWire,attach,attempt,context,render,report,required,Report,type Attached".split(","),
  "./service.js": exportsOf(SERVICE),
  "./wrapped.js": exportsOf(WRAPPED),
  "./wrappers.js": exportsOf(WRAPPERS),
  ...LIBRARY_NAMES,
  "./twins.js": ["twinCount", "twinCountAsync", "TwinDb"],
};

/** One line that imports what a snippet mentions, and no module that it does not need. */
export function importsFor(snippet, isJavaScript) {
  const words = new Set(snippet.match(/(?<![\w.])\w+|(?<=\.\.\.)\w+/g));
  for (const [, declared] of snippet.matchAll(/(?:function|const|type) (\w+)/g))
    if (
      Object.values(LIBRARY_NAMES)
        .flat()
        .some((name) => name.replace("type ", "") === declared)
    )
      words.delete(declared);
  const isWanted = (name) =>
    words.has(name.replace("type ", "")) && !(isJavaScript && name.startsWith("type "));
  const imports = Object.entries(MODULES).flatMap(([module, names]) => {
    const wanted = names.filter(isWanted);
    return wanted.length > 0 ? `import { ${wanted.join(", ")} } from "${module}"; ` : [];
  });
  return `${imports.join("")}export {};`;
}
