export const code = 77108;

export const wrong = [
  "use(chainErr(twinCount(), »Api.Failed));",
  "use(chain(TwinDb.Timeout, »Api.Failed));",
  "use(chain(fail(TwinDb.Timeout), Api.Failed, »Api));",
  "use(chainErr(ok ? count() : twinCount(), »Api.Failed));",
  "function run(): Result<void, Api> { orReturn(chainErr(twinCount(), »Api.Failed)); }",
  "/** @errorCategory(Db) */ enum Job { Failed } function run() { return chainErr(twinCount(), »Job.Failed); }",
  "function run() { /** @errorCategory(Db) */ enum Job { Failed } return chainErr(twinCount(), »Job.Failed); }",
  "function run(): Result<number, Db> { return »twinCount(); }",
  "function run(): Promise<Result<number, Db>> { return »twinCountAsync(); }",
  "function run(): Result<void, Db> { »orReturn(twinCount()); }",
];

export const right = [
  "use(chainErr(count(), Api.Failed), chain(Db.Timeout, Api.Failed), chain(dynError, Api.Failed));",
  "/** @errorCategory(TwinDb) */ enum Job { Failed } use(chainErr(twinCount(), Job.Failed));",
  "/** @errorCategory(Db, TwinDb) */ enum Job { Failed } use(chainErr(ok ? count() : twinCount(), Job.Failed));",
  "use(tryChain(fail(TwinDb.Timeout), Api.Failed));",
  "function run(): Result<number, TwinDb> { return twinCount(); }",
  "function run(): number | DynError { return twinCount(); }",
];
