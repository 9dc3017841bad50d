export const code = 77117;
export const level = 2;

export const wrong = [
  "const user = findUser(); if (»user instanceof Error) use();",
  "if (!(»save() instanceof Error)) use();",
  "if (»findUser() === fail(Db.NotFound)) use();",
  "use(»dbError !== dynError, »dbError.cause == dbError);",
  "if (»dbError.code) use();",
  "const error = save(); use(»dbError.cause?.code ? 1 : 2, !»dynError.code, »dbError.code || 500, error);",
  "const { code } = dbError; if (»code) use();",
  "if (»dynError.codeOfCategory(Db)) use();",
  "const reason = dynError.codeOfCategory(Db); if (»reason) use();",
  "if (isErr(»{ user: findUser(), total: count() })) use();",
  "const both = { user: findUser(), total: count() }; use(isOk(»both), unwrap(»both));",
  "declare const byName: Record<string, Result<User, Db>>; use(isErr(»byName));",
  "function run() { const both = { user: findUser() }; use(orReturn(»both)); }",
  "use(isErr(»toWire(findUser())));",
  "use(»withData === dbError);",
  'import { isErr as failed } from "errchain"; use(failed(»{ total: count() }));',
  "switch (»dbError) { case fail(Db.Timeout): use(); }",
  "use([fail(Db.Timeout)].includes(»dbError));",
];

export const right = [
  "use(load() instanceof Error, findUser() instanceof Date, dbError.toError() instanceof Error);",
  "declare const either: Error | ChainError<Db>; use(either instanceof Error);",
  "function run(user: User | Error | ChainError<Db>) { if (user instanceof Error || isErr(user)) return; }",
  "use(dbError.equals(dynError), dbError.code === Db.Timeout, dbError.cause === undefined, findUser() === guest);",
  "function run(before: Result<User, Db>, after: Result<User, Db>) { return before === after; }",
  'use(report("a") === report("b"));',
  "if (dynError.codeOfCategory(Db) !== undefined) use(dbError.cause?.code ?? 0);",
  "enum Exit { Usage = 1, Io } declare const exit: ChainError<Exit> | undefined; if (exit?.code) use();",
  "declare const child: { code: number }; if (child.code) use();",
  "use(isErr(all({ user: findUser(), total: count() })), isErr(guest), isErr({ error: dbError }));",
  "declare function loadBoth(): Result<{ user: Result<User, Db> }, Db>; use(isErr(loadBoth()));",
  'use(isErr(fromWire(toWire(findUser()), Db)), withData.codeName === "NotFound", withData.code === Db.NotFound);',
  "switch (mayDelete()) { case true: use(); } use([Db.Timeout].includes(dbError.code));",
];
