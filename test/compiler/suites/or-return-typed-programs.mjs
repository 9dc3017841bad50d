// Random functions whose types lean on narrowing, contextual types and overloads. Some have a mistake.

const CATEGORIES = "Count Name Allow Fetch Read Save PickText PickNumber Owner Check Parse Send".split(" ");

export const WORLD = `import type { ChainError, Result, orReturn as declared } from "errchain";
${CATEGORIES.map((name) => `export enum ${name} { Failed }`).join("\n")}
export type { ChainError };
export type Same<A, B> = [A, B, 0 extends 1 & A ? 1 : 0] extends [B, A, 0 extends 1 & B ? 1 : 0] ? true : false;
export type Doc = { kind: "remote"; fetch(): Result<string, Fetch> } | { kind: "local"; read(): Result<string, Read> };
export interface Person { name(): Result<string, Owner>; greet(text: string): string }
export interface Connection { save(): Result<string, Save> }
export declare const plain: typeof declared, maybe: boolean;
export declare function count(of?: string): Result<number, Count>;
export declare function name(of?: number): Result<string, Name>;
export declare function allowed(): Result<boolean, Allow>;
export declare function later(of: string): Promise<Result<string, Name>>;
export declare function retry<R>(job: { run(connection: Connection): R }, tries: number): R;
export declare function run<R>(work: () => R): R;
export declare function echo<T>(value: T): T;
export declare function join(...parts: (string | number | boolean)[]): string;
export declare function pick(of: { as: "text" }, size: number): Result<string, PickText>;
export declare function pick(of: { as: "number" }, size: number): Result<number, PickNumber>;
export declare function send(pair: [number, string], size: number): Result<string, Send>;
export declare function send(list: unknown[], size: number): Result<string, Name>;
export declare function isDoc(value: unknown, depth: number): value is Doc & { kind: "remote" };
export declare function assertRemote(value: unknown, why: string): asserts value is Doc & { kind: "remote" };
export declare const store: {
  slots: Record<string, string>;
  find(id: number): Pick<Person, "name"> | Person;
  put<T>(value: T): Result<T, Check>;
  parse(as: "text", from: string): Result<string, Parse>;
  parse(as: "number", from: string): Result<number, Check>;
};`;

export const NAMES = [
  ...CATEGORIES,
  ..."maybe count name allowed later retry run echo join pick send isDoc assertRemote store".split(" "),
  ...["ChainError", "Doc", "Person"].map((type) => `type ${type}`),
];

// In a form, `S` is a string, `N` a number, `B` a boolean, `R` a result of a string, and `T` a statement. `D` is a string
// that needs `doc` to be remote. `F` is a callback's expression, and `#` a number that is the same throughout that form.
// `2 * N` keeps a mistake from being a generic call's argument, for which the compiler may fault the callback beside it.
const FORMS = {
  S: [
    ...Array(6).fill("orReturn(R)"),
    ...[
      "(B ? S : S)",
      "(S + N)",
      "(S || S)",
      "`${N}${S}`",
      "join(S, N, B)",
      "echo(S)",
      "S.concat(S)",
      "[S, S][0]",
    ],
    ...[
      "({ first: S, second: N }).first",
      "(store.slots[S] = S)",
      "(text += S)",
      "(unset ??= S)",
      "(join(N), S)",
    ],
    '(doc.kind === "remote" && B ? D : S)',
    '(doc.kind !== "remote" || B ? S : D)',
    '(B || doc.kind === "remote" ? S : orReturn(doc.read()))',
    '(!(B && doc.kind === "remote") ? S : D)',
    '((doc.kind === "remote" && B && D) || S)',
    '(box.doc.kind === "remote" && B ? orReturn(box.doc.fetch()) : S)',
    "(isDoc(value, N) ? orReturn(value.fetch()) : S)",
    "(assertRemote(value, S), orReturn(value.fetch()))",
    "join((held = remote).kind, N, orReturn(held.fetch()))",
    "(box.owner?.greet(S + orReturn(box.owner.name())) ?? S)",
    '(box.remote?.kind.concat(S, orReturn(box.remote.fetch())) ?? "")',
    '(typeof either !== "string" && B ? orReturn(either.name()) : S)',
    "[N].map((each) => each.toFixed()).join(S)",
  ],
  D: [
    "orReturn(doc.fetch())",
    "orReturn(doc.fetch())",
    "join(S, D)",
    "(B ? D : D)",
    "orReturn(store.put(D))",
  ],
  R: [
    ...["name(N)", "store.put(S)", 'store.parse("text", S)', "echo(R)", "(B ? R : R)", "(B ? S : R)"],
    ...['pick({ as: "text" }, N)', "send([N, S], N)", "retry({ run: (c) => c.save() }, 2 * N)"],
    ...Array(3).fill("run(() => F)"),
    "retry({ run: (c) => maybe ? failures# : orReturn(c.save()) + S }, 2 * N)",
    "run(function () { if (maybe) return failures#; T return R; })",
  ],
  F: [
    "maybe ? failures# : S",
    "maybe ? failures# : R",
    "maybe ? failures# : join(S, orReturn(run(() => F)))",
  ],
  N: [
    ...["orReturn(count(S))", "orReturn(count())", "S.length", "(N + N)", "(B ? N : N)"],
    ...['orReturn(pick({ as: "number" }, N))', 'orReturn(store.parse("number", S))'],
  ],
  B: ["orReturn(allowed())", "orReturn(allowed())", "(N > N)", "(B && B)", "(B || B)", "!B"],
  T: [
    ...[
      "join(S);",
      "orReturn(R);",
      "text = S;",
      "{ const x = S, y: number = N; join(x, y); }",
      "if (B) return N;",
    ],
    'if (doc.kind === "remote" && B) join(D); else T',
    'while (doc.kind === "remote" && B) { text = D; T }',
    'for (let at = doc; at.kind === "remote"; at = orReturn(at.fetch()) ? doc : at) run(() => at);',
    "for (const each of [S, S]) { join(each); T }",
    "do T while (B);",
    "{ let some; some = S; const list = []; list.push(N, some.length); join(some, list[0], N); }",
    '{ const found = store.find(N); if ("greet" in found) found.greet(S); }',
    "if (orReturn(R), B) T",
    "{ const { label = S } = box; join(label); }",
    "{ const made: { id: number; on(id: number): string } = { on: (id) => id.toFixed(), id: N }; join(made.id); }",
    '{ let seen: string | undefined = ""; try { seen = S.concat(S); } catch { seen.length; } }',
    "switch (join(S), N) { case 1: T break; default: T }",
  ],
};
const LEAVES = {
  S: ["text", "orReturn(name())"],
  D: ["orReturn(doc.fetch())"],
  R: ["name()"],
  F: ["maybe ? failures# : orReturn(name())"],
  N: ["size", "orReturn(count())"],
  B: ["maybe", "orReturn(allowed())"],
  T: ["join();"],
};
const MISTAKES = {
  T: ["{ const list = []; join(String(list), N); }"],
  S: ["size", "orReturn(count())", "orReturn(doc.fetch())"],
  N: ["text", "orReturn(name())"],
};

/** `DEEP` stands for a nest of callbacks, which chance would seldom build. */
const FUNCTIONS = [
  "function f@(P) { if (maybe) return failures#; T return S; }",
  "const f@ = (P) => maybe ? failures# : S;",
  "async function f@(P) { if (maybe) return failures#; T return join(N, orReturn(await later(S))); }",
  "function* f@(P) { if (maybe) return failures#; const sent: string = yield S; join(yield N, S); return sent; }",
  "function f@(P) { if (maybe) return failures#; const out: string = DEEP; return out; }",
];
const NESTS = [
  "echo(orReturn(run(() => maybe ? failures# : X)))",
  "orReturn(retry({ run: (c) => maybe ? failures# : orReturn(c.save()).concat(X) }, 2 * N))",
  "orReturn(store.put(orReturn(run(() => maybe ? failures# : B ? X : S))))",
];
const PARAMETERS =
  "doc: Doc, held: Doc, remote: Doc & { kind: 'remote' }, value: unknown, either: string | Person, text: string, size: number, " +
  "box: { doc: Doc; owner?: Person; remote?: Doc & { kind: 'remote' }; label?: string }, unset?: string";

/**
 * One exported function a line, named `f0` and on. Each function, and each callback with an `orReturn`, may return a
 * `failuresN` of its own, and `count` says how many of those there are.
 */
export function randomFunctions(random, length) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  let count = 0;
  const filled = (form, depth) =>
    form.replace("#", () => count++).replace(/\b[SNBRTDF]\b/g, (kind) => fill(kind, depth - 1));
  function fill(kind, depth) {
    if (MISTAKES[kind] && random() < 0.015) return pick(MISTAKES[kind]);
    return filled(pick((depth <= 0 ? LEAVES : FORMS)[kind]), depth);
  }
  const nest = (levels) =>
    levels === 0 ? fill("S", 1) : filled(pick(NESTS), 1).replace(/\bX\b/, () => nest(levels - 1));
  const lines = Array.from({ length }, (_, index) =>
    filled(pick(FUNCTIONS), 4)
      .replace("DEEP", () => nest(pick([3, 4, 5, 6])))
      .replace("@(P)", `${index}(${PARAMETERS})`)
      .replace("@ = (P)", `${index} = (${PARAMETERS})`),
  );
  return { lines: lines.map((line) => `export ${line}`), count };
}
