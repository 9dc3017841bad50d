export const code = 77110;
export const level = 2;

export const wrong = [
  'app.get("/", »async (request, response) => { response.json(orReturn(await findUserAsync())); });',
  'app.get("/", »(request, response) => { if (ok) return fail(Db.NotFound); response.json(1); });',
  'app.get("/", »function () { return saveAsync(); });',
  'app.get("/", »(): Result<void, Db> => save());',
  'app.get("/", »() => report("no"));',
  'app.get("/", throwing(save), »saveAsync);',
  'app.get("/", ok ? »save : plain);',
  'const handler = async () => { orReturn(await saveAsync()); }; app.get("/", »handler);',
  'class Users { find = () => findUser(); list() { return list(); } } const users = new Users(); app.get("/", »users.find, »users.list.bind(users));',
  "export const handler: Handler = »async () => { orReturn(await saveAsync()); };",
  "app.route({ handler: »() => save() }); app.route({ async »handler() { orReturn(await saveAsync()); } });",
  'test("saves", »async () => { orReturn(await saveAsync()); orReturn(count()); });',
  'app.get("/", »() => { orReturn(save()); return orReturn(count()); });',
  'server.get("/", »() => lookUp());',
  'const wrap = (handler: Handler): Handler => handler; app.get("/", wrap(»async () => saveAsync()));',
  'const make = () => async () => { orReturn(await saveAsync()); }; app.get("/", »make());',
];

export const right = [
  'app.get("/", throwing(async (request, response) => { response.json(orReturn(await findUserAsync(request))); }));',
  'app.get("/", throwing(save), saveOrThrow, routes.put, routes.post, routes.saveOrThrow, makeRoute());',
  'const handler = throwing(save); app.route({ handler }); app.get("/", useCallback(handler), useCallback(throwing(save)));',
  'export const handler: Handler = throwing(async (request) => { orReturn(save(request)); }); app.get("/", handler);',
  'app.get("/", async (request, response) => { const user = await findUserAsync(); if (isErr(user)) return response.json(user.message); });',
  'app.get("/", (request, response) => { response.json(ids.map((id) => orReturn(title(id))).filter(isOk)); });',
  'test("saves", async () => { expect(save()).toEqual(undefined); expect(() => save()); unwrap(save()); });',
  'use(ids.map((id) => save(id)), plainAsync().then(() => save()), plainAsync().catch(() => report("no")));',
  'use(mutex.runExclusive(() => saveAsync()), mutex.untyped(() => saveAsync()), startSpan("save", () => save()));',
  "use(useCallback(() => save()), mock(() => save()), mock().mockImplementation(() => fail(Db.Timeout)));",
  "use(attempt(() => save()), match(dbError).on(Db, (error) => error).exhaustive(), catching(() => save()));",
  'use(() => save(), save, JSON.parse("1", () => count()), new Proxy({}, { get: () => count() }));',
  "declare function remember(work: () => unknown): void; remember(() => save());",
  "use(pipe(() => save()));",
  'const make = () => throwing(saveAsync); function build() { return make(); } app.get("/", make(), build());',
  'const { post, saveOrThrow: put } = routes; app.get("/", post, put);',
  'import * as errors from "errchain"; app.get("/", errors.throwing(() => save()));',
  'app.get("/", async () => db.transaction(throwing(async () => saveAsync())));',
];
