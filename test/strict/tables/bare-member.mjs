export const code = 77107;

export const wrong = [
  "function run(): Result<number, Db> { return »Db.Timeout; }",
  "async function run(): Promise<Result<number, Db>> { return »Db.Timeout; }",
  "function run(): Result<number | string, Db> { return ok ? 1 : »Db.Timeout; }",
  "function run(found?: number): Result<number, Db> { return found ?? »Db.NotFound; }",
  "function run(): Result<number, Db> { return »Auth.Expired; }",
  "function run(): number | Report { return »Db.Timeout; }",
  "function run(code: Db): Result<number, Db> { return »code; }",
  "function run(): Result<number, Db> { return »dbError.code; }",
  "const run = (): Result<number, Db> => »Db.Timeout;",
  "export const run: () => Result<number, Db> = () => »Db.Timeout;",
  "export const found: Result<number, Db> = »Db.Timeout;",
  "results.push(»Db.Timeout);",
  "export const found: { total: Result<number, Db> } = { total: »Db.Timeout };",
  "function run(): Promise<Result<number, Db>> { return »Promise.resolve(Db.Timeout); }",
  "use(new Promise<Result<number, Db>>((resolve) => resolve(»Db.Timeout)));",
  "/** @errorCategory */ enum Io { Closed } function run(): Result<number, Io> { return »Io.Closed; }",
  "function outer() { /** @errorCategory */ enum Io { Closed, Full } return (): Result<number, Io> => »Io.Full; }",
  "function run(): Result<number, Db> { return orReturn(mayDelete()) ? 1 : »Db.Timeout; }",
];

export const right = [
  "function run(): Result<number, Db> { return ok ? 1 : fail(Db.Timeout); }",
  "function run(): Result<Db, Db> { return Db.Timeout; }",
  "function run(): Result<Auth | undefined, Db> { return Auth.Expired; }",
  "enum Level { Low, High } function run(): Result<number, Db> { return Level.High; }",
  "function run(): number { return Db.Timeout; }",
  "function run(): Result<number, Db> { return Number(Db.Timeout); }",
  "use(chain(Db.Timeout, Api.Failed), tryChain(Auth.Expired, Api.Failed), causedBy(dynError, Db.Timeout));",
  "function wrap(cause: Db) { return chain(cause, Api.Failed); }",
  "use(unwrapOr(count(), Db.Timeout));",
  "function run(): Result<number, Api> { return ok ? chain(dbError, Api.Failed, { id: 1 }) : chainErr(count(), Api.Failed, { id: 1 }); }",
  "function run(): Result<number, Db> { return fail(Db.NotFound, { id: 1 }); }",
];
