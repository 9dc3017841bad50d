// What the checker must make of `orReturn`. In a wrong program, `/*!CODE*/` stands where that error starts.

export const SHARED = `import type { Result } from "errchain";
@errorCategory() export enum Db { Missing }
@errorCategory(Db) export enum Api { Failed }
export interface User { id: number; name: string; role: "admin" | "guest" }
export interface Node { parent: Node | undefined; depth: number }
export type Shape = { kind: "circle"; radius: number } | { kind: "square"; load(): Result<number, Db> };
export type Same<A, B> = [A, B, 0 extends 1 & A ? 1 : 0] extends [B, A, 0] ? true : false;
export declare const KEY: unique symbol;
export declare function count(of?: unknown): Result<number, Db>;
export declare function text(): Result<string, Db>;
export declare function allows(name: string): Result<boolean, Db>;
export declare function get<T>(key: string): Result<T, Db>;
export declare function fetched<T>(key: string): Promise<Result<T, Db>>;
export declare function parent(node: Node): Result<Node | undefined, Db>;
export declare function greet(user: User, ...rest: number[]): string;
export declare function check(value: unknown, why: string): asserts value;
export type Doc = { kind: "remote"; fetch(): Result<string, Api> } | { kind: "local" };
export declare function retry<R>(job: { run(c: { save(): Result<string, Api> }): R }, tries: number): R;
export declare function run<R>(work: () => R): R;
export declare function load(of: { as: "text" }, size: number): Result<string, Api>;
export declare function load(of: { as: string }, size: number): Result<string, Db>;
export declare const store: {
  put<T>(value: T): Result<T[], Db>;
  pick(key: string): string;
  pick(key: number): number;
  has(value: unknown, depth: number): value is User;
};`;

export const IMPORTS = `import { chainErr, fail, orReturn, type ChainError, type Result } from "errchain";
import { attempt, context, type Report } from "errchain/report";
import { Api, Db, KEY, allows, check, count, fetched, get, greet, load, parent, retry, run, store, text } from "./shared.js";
import type { Doc, Node, Same, Shape, User } from "./shared.js";
export { Api, Db, KEY, allows, attempt, check, context, count, fetched, get, greet, load, parent, retry, run, store, text };
export type Used = [ChainError<Db>, Result<1, Db>, Report, Doc, Node, Same<1, 1>, Shape, User, typeof chainErr, typeof fail];`;

const nested = (levels, inner) =>
  levels === 0 ? inner : `orReturn(run(() => store.pick(${nested(levels - 1, inner)})))`;

export const RIGHT = {
  "a loop that feeds on its own result": `
    export function up(n: Node | undefined): void | Report { while (n) { n = orReturn(context(parent(n), "up")); } }
    export function sum(t: number | undefined): Result<number, Db> { t = 0; for (;;) { t += orReturn(count(t)); if (t > 9) return t; } }
    export function head(first: Node): Result<void, Db> { for (let n: Node | undefined = first; n; n = orReturn(parent(n))) n.depth++; }
    export function kept(first: Node, later: (() => unknown)[]): Result<void, Db> {
      for (let n: Node | undefined = first, d = orReturn(count()); n; n = orReturn(parent(n))) { n.depth = d; later.push(() => n); }
    }
    export function twice(n: Node | undefined): void | Report { while (n) n = orReturn(context(parent(n), "up"))?.parent; }
    export function named(n: Node | undefined): void | Report { while (n) { const next: Node | undefined = orReturn(context(parent(n), "up")); n = next; } }`,
  "a type from the context": `
    export async function f(other: { lead: User }, user?: User): Promise<Result<User, Db>> {
      const first: User = orReturn(get("u"));
      user ??= first;
      other.lead = orReturn(await fetched("u"));
      const team: { lead: User; rest: User[] } = { lead: orReturn(get("u")), rest: [first, orReturn(get("u"))] };
      greet(orReturn(get("u")), team.rest.length);
      team.rest.push(user.id ? orReturn(get("u")) : user);
      return orReturn(get("u"));
    }
    declare function entity<T extends { id: number }>(): Result<T, Db>;
    declare function echo<T>(value: T): Result<T, Db>;
    export function more(): User | Report | ChainError<Db> {
      const found: User = orReturn(entity()), made: User = orReturn(echo({ id: found.id, name: "", role: "guest" }));
      return made.id ? made : orReturn(context(get("u"), "in a report"));
    }
    export function chained(): Result<User, Api> { const user: User = orReturn(chainErr(get<User>("u"), Api.Failed)); return user; }`,
  "a context for what is evaluated earlier": `
    export const f = (ids: number[]): Result<{ seen: Set<string>; users: User[]; on: (n: number) => number; n: number }, Db> => ({
      seen: new Set(), users: ids.map((id) => ({ id, name: "", role: "guest" })), on: (n) => n + 1, n: orReturn(count()),
    });
    export function pair(): Result<string, Db> { const [n, s] = [Math.random(), orReturn(text())]; return n.toFixed() + s.trim(); }`,
  "a default in a pattern": `
    export function f(options: { name: string; user?: User; size?: number }) {
      const { name, user = orReturn(get<User>("u")), size: n = orReturn(count(name)) + user.id } = options;
      true satisfies Same<[typeof user, typeof n], [User, number]>;
      return n;
    }
    true satisfies Same<ReturnType<typeof f>, Result<number, Db>>;`,
  "an imported unique symbol": `
    export function f(o: { [KEY]?: number }): Result<number, Db> { o[KEY] = orReturn(count()); o[KEY] += orReturn(count()); return o[KEY]; }`,
  "a file with no semicolons": `
    export function f(o: { a: number }): Result<number, Db> {
      let a = 0
      ;({ a } = o)
      orReturn(count())
      ;({ a } = o)
      for (let i = orReturn(count()); i < a; i++) a--
      ;({ a } = o)
      a += orReturn(count())
      ;[a] = [orReturn(count())]
      if (a) orReturn(count())
      else a = orReturn(count())
      do a++
      while (orReturn(count()) > a)
      return a
    }`,
  "narrowing into an operand and out of a condition": `
    export function f(name: string | undefined, shape: Shape, value: unknown, box: { name?: string }): Result<number, Db> {
      if (name !== undefined && orReturn(allows(name))) return name.length;
      if (shape.kind === "square" && orReturn(allows("")) && orReturn(shape.load())) return orReturn(shape.load());
      if (store.has(value, orReturn(count()))) return value.id;
      while (box.name && orReturn(allows(box.name))) box.name = box.name.slice(1);
      if (!name || !orReturn(allows(name))) return shape.kind === "circle" ? shape.radius : orReturn(shape.load());
      check(box.name, orReturn(text()));
      return name.length + box.name.length;
    }`,
  "narrowing by assignment": `
    export function f(box: { inner: { name?: string; note?: string } }): Result<number, Db> {
      let first: string | undefined = orReturn(text()), second: string | undefined, third: string;
      const size = (second = orReturn(text())).length + first.length;
      box.inner.name = orReturn(text());
      box.inner.note ??= orReturn(text());
      do third = orReturn(text()); while (orReturn(allows(third)));
      first = undefined;
      return size + second.length + third.length + box.inner.name.length + box.inner.note.length;
    }`,
  "overloaded and generic methods": `
    export function f(): Result<string[], Db> {
      const picked = store.pick(orReturn(text())), stored = orReturn(store.put(orReturn(count())));
      true satisfies Same<[typeof picked, typeof stored], [string, number[]]>;
      return orReturn(store.put(picked));
    }`,
  "a type parameter": `
    export function f<T>(load: () => Result<T, Db>, keep: (value: T) => T): Result<T[], Db> {
      const all: T[] = [orReturn(load())];
      let last: T = orReturn(load());
      last = keep(orReturn(load()));
      all.push(last, orReturn(load()));
      return all;
    }
    export function g<T>(work: () => T): T | Report { const value: T = orReturn(attempt(work)); return orReturn(context(attempt(() => value), "x")); }
    export function h<T>(work: () => T): Result<T, Db> { return orReturn(attempt(work, fail(Db.Missing))); }`,
  "a category that is a type parameter": `
    export function f<T, C extends number>(load: () => Result<T, C>, keep: (value: T) => T): Result<T[], C> {
      let last: T = orReturn(load());
      last = keep(orReturn(load()));
      return [last, orReturn(load())];
    }
    export function g<E extends ChainError<Db>>(load: () => User | E): User | E {
      let last: User = orReturn(load());
      while (last.id) last = orReturn(load());
      return orReturn(load());
    }
    export function h<T>(load: () => Result<T, Db>): Result<T, Db> {
      const best = Date.now() ? orReturn(load()) : orReturn(load());
      const same: (typeof best)[] = [] as T[];
      return same[0] ?? best;
    }`,
  "a success that is any, unknown, never, void or wide": `
    declare const of: { any(): any; unknown(): unknown; never(): ChainError<Db>; void(): Result<void, Db>; wide(): Result<object, Db> };
    export function f(): Result<number, Db> { const n: number = orReturn(of.any()); return n || orReturn(of.any()); }
    export function g(): unknown { const n: unknown = orReturn(of.unknown()); return n ?? orReturn(of.unknown()); }
    export function h(n?: number): Result<number, Db> { return n ?? orReturn(of.never()); }
    export function i(): Result<void, Db> { return orReturn(of.void()); }
    export function j(all: object[]) { all.push(orReturn(of.wide())); }
    export function k(n: number): Result<"a" | "b", Db> { const s: "a" | "b" = orReturn(n ? "a" : fail(Db.Missing)); return s; }
    true satisfies Same<ReturnType<typeof j>, Result<undefined, Db>>;`,
  "an inferred return type": `
    export const arrow = () => orReturn(count()) + 1;
    export function nothing() { orReturn(count()); }
    export async function later() { const user: User = orReturn(await fetched("u")); return user; }
    export function two() { return [orReturn(count()), orReturn(chainErr(count(), Api.Failed))]; }
    export function nested() { return orReturn(store.put(orReturn(chainErr(count(), Api.Failed)))); }
    export function* items() { yield store.pick(orReturn(text())); return 1 > 0; }
    export const object = { get size() { return orReturn(text()).length; } };
    true satisfies Same<ReturnType<typeof arrow> | typeof object.size, Result<number, Db>>;
    true satisfies Same<ReturnType<typeof nothing>, Result<undefined, Db>>;
    true satisfies Same<ReturnType<typeof later>, Promise<Result<User, Db>>>;
    true satisfies Same<ReturnType<typeof two | typeof nested>, number[] | ChainError<Db> | ChainError<Api>>;
    true satisfies Same<ReturnType<typeof items> extends Generator<infer Y, infer R> ? [Y, R] : 0, [string, Result<boolean, Db>]>;`,
  "a return type from the context": `
    export const typed: (id: number) => Result<User, Db> = (id) => ({ id, name: orReturn(text()), role: "admin" });
    export const endless: () => Result<string, Db> = () => { for (;;) orReturn(count()); };
    export const throwing: () => Result<string, Db> = () => { orReturn(count()); throw new Error(); };
    export const mapped = [1].map((id) => orReturn(count(id)).toFixed());
    true satisfies Same<typeof mapped, Result<string, Db>[]>;`,
  "an exhaustive switch, a label and a loop that only continue repeats": `
    export function f(): Result<number, Db> {
      rows: for (let i = 0; i < 9; i += orReturn(count())) for (const j of [orReturn(count())]) if (j) continue rows;
      do { if (Math.random()) continue; return 1; } while (orReturn(allows("")));
      switch (orReturn(get<User>("u")).role) { case "admin": return 1; case "guest": return 2; }
    }
    export function g(n: number): Result<number, Db> { switch (n) { case 1: case orReturn(count()): return 1; default: return 0; } }`,
  "a variable whose type evolves": `
    export function f() {
      const all = [];
      let last;
      all.push(orReturn(count()));
      last = orReturn(text());
      all.push(store.pick(last.length + orReturn(count(last))));
      return all[0].toFixed() + last.trim();
    }`,
  "a union of a type and its subtype": `
    declare const people: { find(id: number): User | (User & { rights: string[] }); all(id: number): (User | (User & { rights: string[] }))[] };
    export function f() {
      const found = people.find(orReturn(count())), fixed = orReturn(store.put<"a">("a"))[0];
      for (const each of people.all(orReturn(count()))) if ("rights" in each) each.rights.pop();
      return "rights" in found ? found.rights.length : (fixed satisfies "a");
    }`,
  "a failure that is a type parameter": `
    import type { Failure } from "errchain";
    export function map<T, E extends Failure, U>(r: T | E, f: (value: T) => U) { return f(orReturn(r)); }
    export function first<T>(load: () => Result<T, Db>) { const value = orReturn(load()); return [value]; }
    export function chained<R extends Result<string, Db>>(r: R): Result<1, Api> { orReturn(chainErr(r, Api.Failed)); return 1; }
    export const mapped = map<number, Failure, string>(count(), String), firsts = first(text);
    true satisfies Same<[typeof mapped, typeof firsts], [string | Failure, Result<string[], Db>]>;`,
  "a comma after it": `export function f(n: number) { if (orReturn(count()), n) return 1; return 0; }`,
  "a generator that is sent values": `
    export function* f() { const sent: string = yield store.pick(orReturn(count())); return sent; }
    true satisfies Same<ReturnType<typeof f> extends Generator<infer Y, infer R, infer N> ? [Y, R, N] : 0, [number, Result<string, Db>, string]>;`,
  "fields, and the callback of throwing": `
    import { catching, isErr, throwing, type ErrorOf } from "errchain";
    declare function transaction<R>(work: (tx: { save(n: number): Promise<Result<string, Db>> }) => Promise<R>): Promise<R>;
    export const direct = () => orReturn(chainErr(count(), Api.Failed, { id: 1 }));
    export const branched = (doc: Doc) => doc.kind === "remote" && orReturn(chainErr(allows(""), Api.Failed, { kind: doc.kind, id: orReturn(chainErr(count(), Api.Failed, { id: 2 })) }));
    export const declared = (ids: number[]): number | ErrorOf<typeof Api, { Failed: { id: number } }> => ids.push(orReturn(chainErr(count(), Api.Failed, { id: 1 })));
    export async function f(doc: Doc) {
      const moved = await catching(transaction(throwing(async (tx) => [orReturn(chainErr(await tx.save(Date.now()), Api.Failed, { id: 3 }))])));
      const results = [direct(), branched(doc), moved] as const, [first, second] = results;
      if (isErr(first) && isErr(second) && isErr(moved)) {
        const ids = [first.fields.id, second.fields.id, moved.fields.id] as const;
        true satisfies Same<(typeof ids)[number], number>;
      } else if (!isErr(moved)) true satisfies Same<typeof moved, string[]>;
    }`,
  "a directive above a statement of several lines": `
    export function f(): Result<number, Db> {
      // @ts-expect-error: a number is no string
      const first: string = orReturn(count(
        1,
      ));
      // @ts-ignore
      greet(first, orReturn(count(
        1,
      )));
      greet(
        // @ts-expect-error: a string is no user
        orReturn(text()),
      );
      return 1;
    }`,
};

export const WRONG = {
  "an argument": `export function f(user: User) { greet(user, Date.now(), /*!2345*/orReturn(text())); }`,
  "an argument that is evaluated earlier": `export function f() { greet(/*!2345*/Date.now(), orReturn(count())); }`,
  "a method's argument": `export function f(ids: number[]) { ids.push(/*!2345*/orReturn(text())); }`,
  "a name in the operand": `export function f(ids: number[]) { ids.push(orReturn(count(/*!2304*/missing))); }`,
  "a callback in the operand": `export function f(ids: number[]) { ids.push(orReturn(count(() => ids./*!2339*/nothing))); }`,
  "a key of the value": `export const f = () => orReturn(text())./*!2339*/nothing;`,
  "a property": `export function f(): Result<User, Db> { return { id: 1, role: "guest", /*!2322*/name: orReturn(count()) }; }`,
  "a property in an initialiser": `export function f() {
    const user: User = { id: Date.now(), role: "guest",
      /*!2322*/name: orReturn(count()) };
    return user; }`,
  "an element too few": `export function f() { const /*!2322*/pair: [number, number] = [orReturn(count())]; return pair; }`,
  "a property too many": `export function f() { const o: { id: number } = { id: orReturn(count()), /*!2353*/more: 1 }; return o; }`,
  "a key in a pattern": `export function f(user: User) { const { /*!2339*/age = orReturn(count()) } = user; return age; }`,
  "a branch": `export function f(name?: string) { return name ? 1 : orReturn(allows(/*!2345*/name)); }`,
  "a condition that does not narrow": `export function f(name?: string) { return name || orReturn(allows("")) ? /*!18048*/name.length : 0; }`,
  "the else of a condition": `export function f(name?: string) { if (name && orReturn(allows(name))) return 0; return /*!18048*/name.length; }`,
  "an assignment in a loop": `export function f(n: number) { while (n) /*!2322*/n = orReturn(text()); }`,
  "the source of a loop": `export function f() { for (const each of /*!2488*/orReturn(count())) return each; return 0; }`,
  "an error that does not fit": `export function f(ids: number[]): Result<void, Api> { ids.push(/*!77053*/orReturn(count())); }`,
  "an error from a generic operand": `export function f(): Result<User, Api> { return /*!77053*/orReturn(get("u")); }`,
  "an error from around another": `export function f(): Result<unknown[], Api> { return /*!77053*/orReturn(store.put(orReturn(chainErr(count(), Api.Failed)))); }`,
  "an error that needs narrowing": `export const f = (doc: Doc): Result<string, Db> => doc.kind === "remote" && orReturn(allows("")) ? /*!77053*/orReturn(doc.fetch()) : "";`,
  "an error from a callback's parameter": `export const f = (): Result<string, Db> => /*!77053*/orReturn(retry({ run: (c) => c.save() }, orReturn(count())));`,
  "an error from the overload that a literal picks": `export const f = (): Result<string, Db> => /*!77053*/orReturn(load({ as: "text" }, orReturn(count())));`,
  "an error from six callbacks down": `export const f = (): Result<string, Db> => /*!77053*/${nested(6, 'orReturn(load({ as: "text" }, 1))')};`,
  "a number from six callbacks down": `export function f() { const /*!2322*/s: string = store.pick(${nested(6, "orReturn(count())")}); return s; }`,
  "an error beside a success that the context types": `export const f = (n: number): Result<User, Api> => /*!77053*/orReturn(n ? get("a") : get<User>("b"));`,
  "an error from a callback whose success the context types": `export const f = (): Result<User, Api> => /*!77053*/orReturn(run(() => orReturn(get("a"))));`,
  "an error from a parameter that has its constraint": `declare function find<T extends { save(): Result<void, Db> }, R>(check: (row: T) => R): T | Exclude<R, void>;
    export const f = (): Result<{ save(): unknown }, Api> => /*!77053*/orReturn(find((row) => row.save()));`,
  "a failure of no known kind": `export const f = (r: string | import("errchain").Failure): Result<string, Db> => /*!77053*/orReturn(r);`,
  "an error in a callback": `export const f = (ids: number[]) => ids.push(orReturn(count((): number => /*!77053*/orReturn(count()))));`,
  "an error that the context refuses": `export const /*!2322*/f: () => number = () => orReturn(count()) + 1;`,
  "recursion and no written type": `export function /*!7023*/f(n: number) { if (n) orReturn(f(n - 1)); }`,
  "a promise": `export function f(all: unknown[]) { all.push(orReturn(/*!77054*/fetched<number>(""))); }`,
  "a promise under chainErr": `export function f(all: unknown[]) { all.push(orReturn(chainErr(/*!77054*/fetched<number>(""), Api.Failed))); }`,
  "a missing link": `export function f(all: unknown[]) { all.push(orReturn(chainErr(fail(Api.Failed), /*!77040*/Db.Missing))); }`,
  "a directive that is not needed": `export function f(ids: number[]) {
    /*!2578*/// @ts-expect-error
    ids.push(orReturn(count()));
  }`,
};

/** A right program, for what each compiler's own output does. */
export const RUNS = `import { catching, chainErr, fail, isErr, orReturn, throwing, type Result } from "errchain";
import { Api, Db } from "./shared.js";
let calls = 0;
const next = (): Result<number, Db> => ++calls, missing = (): Result<number, Db> => fail(Db.Missing);
const list: number[] = [], wrong = {} as { missing(n: number): void };
function heads() {
  let a = 0, b = 0;
  switch (list.push(0), orReturn(next())) { case (list.push(0), orReturn(next())): break; default: }
  for (const key in list.push(0), { [orReturn(next())]: 0 }) list.push(+key);
  switch (a) { case ([a, b] = [4, 5]) as unknown: default: list.push(orReturn(next()), a + b); }
  return [calls, ...list].join();
}
function names() {
  const made = { Early: class {}, size: orReturn(next()) }, Late = class extends orReturn(made.size ? made.Early : fail(Db.Missing)) {};
  const found = list.at(orReturn(next()) - calls);
  return [made.Early.name, Late.name, found].join();
}
function blame() {
  try { return wrong.missing(orReturn(next())); } catch (thrown) { return [String(thrown), /runs\\.js/.test((thrown as Error).stack!.split("\\n")[1])].join(); }
}
const moved = await catching(Promise.resolve(7).then(throwing(async (id) => list.push(orReturn(chainErr(missing(), Api.Failed, { id }))))));
console.log([heads(), names(), blame(), isErr(moved) && moved.fields.id].join("|"));`;

export const RUNS_PRINTED = "4,0,0,0,3,4,9|Early,Late,0|TypeError: wrong.missing is not a function,true|7\n";
