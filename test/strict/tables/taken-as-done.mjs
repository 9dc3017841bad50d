export const code = 77111;
export const level = 2;

export const wrong = [
  "use(await db.transaction(»async (tx) => { await tx.write(); const to = orReturn(findUser()); return to.id; }));",
  "use(db.transaction(»(tx) => saveAsync()), db.transaction(»async () => fail(Db.Timeout)));",
  "const move = async () => saveAsync(); use(db.transaction(»move));",
  "use(db.transaction(throwing(async (tx) => tx.transaction(»() => saveAsync()))));",
  "use(db.transaction(»async (tx) => { const user = findUser(); if (isErr(user)) { await tx.rollback(); return user; } return save(); }));",
  "use(builder.transaction().execute(»async () => saveAsync()));",
  "declare const prisma: { $transaction<T>(work: () => Promise<T>): Promise<T> }; use(prisma.$transaction(»() => saveAsync()));",
  "class Store { constructor(private pool: typeof db) {} put() { return this.pool?.transaction(»() => saveAsync()); } }",
  "use(retry(»() => findUserAsync()), retry(»findUserAsync, { retries: 2 }));",
  "const again = retry; use(again(»() => findUserAsync()));",
  "use(useQuery({ queryFn: »() => findUserAsync() }), useQuery({ queryFn: »findUserAsync }));",
  "use(useQuery({ async »queryFn() { return orReturn(await findUserAsync()).name; } }));",
  "const options = { mutationFn: »saveAsync }; use(options);",
  'use(inTransaction("move", »() => saveAsync()), atomically(»saveAsync));',
  "class Store { within<T>(work: () => Promise<T>) { return db.transaction(work); } } use(new Store().within(»saveAsync));",
  "async function again<T>(work: () => Promise<T>) { for (;;) { try { return await work(); } catch {} } } use(again(»saveAsync));",
  "use(ids.map((id) => ({ queryFn: »() => findUserAsync(id) })));",
  "use(db.transaction(»async () => fail(Db.NotFound, { id: 1 })));",
  "use(retry(»() => catching(db.transaction(throwing(() => saveAsync())))));",
];

export const right = [
  "use(await catching(db.transaction(throwing(async (tx) => { await tx.write(); return orReturn(findUser()).id; }))));",
  "use(db.transaction(async () => unwrap(await saveAsync())), db.transaction(makeRoute()));",
  "use(db.transaction(async (tx) => { const user = findUser(); if (isErr(user)) { await tx.rollback(); return user; } return 1; }));",
  "use(builder.connection().execute(async () => saveAsync()), builder.transaction().execute(throwing(async () => saveAsync())));",
  "declare const own: { transaction<T>(work: () => Result<T, Db>): Result<T, Db> }; use(own.transaction(() => save()));",
  "use(catching(retry(throwing(findUserAsync))), useQuery({ queryFn: throwing(() => findUserAsync()) }));",
  "use(retry(async () => { const user = await findUserAsync(); if (isErr(user) && user.code === Db.Timeout) throw user.toError(); return user; }));",
  "declare function useResult<T>(options: { queryFn: () => Promise<Result<T, Db>> }): void; useResult({ queryFn: findUserAsync });",
  "use(useQuery({ queryFn: plainAsync, select: () => count() }));",
  'use(catching(inTransaction("move", throwing(() => saveAsync()))), atomically(async () => toWire(await saveAsync()).ok));',
  "const within = <T>(work: () => Promise<T>) => catching(db.transaction(throwing(work))); use(within(saveAsync));",
  "async function within<T>(work: () => Promise<T>) { try { const r = await work(); await (isErr(r) ? db.rollback() : db.commit()); return r; } catch { await db.rollback(); } } use(within(saveAsync));",
  "async function timed<T>(work: () => Promise<T>) { try { return await work(); } catch { use(); } } use(timed(saveAsync));",
  "async function first<T>(check: () => T) { const answer = check(); await db.transaction(plainAsync); return answer; } use(first(save));",
  "use(retry(() => db.transaction(throwing(() => saveAsync()))));",
  "use(db.transaction(async (tx) => { const saved = await tx.transaction(throwing(() => saveAsync())); return saved; }));",
];
