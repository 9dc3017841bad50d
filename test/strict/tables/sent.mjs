export const code = 77113;
export const level = 2;

export const wrong = [
  "response.json(»await findUserAsync()); response.status(201).send(»title());",
  "response.json(»save());",
  "response.json(»findUserAsync());",
  "response.json({ user: »findUser(), ids: [1, »count()], ok });",
  "const body = { data: { user: findUser() } }; response.json(»body); response.json({ ...»body });",
  "response.json(»results); response.json(»await Promise.all(ids.map(findUserAsync)));",
  "response.json(ok ? »load() : null);",
  "use(JSON.stringify(»findUser()), JSON.stringify({ every: »results }, null, 2));",
  "response.send(JSON.stringify(»findUser()));",
  "port.postMessage(»findUser()); port.postMessage({ id: 1, error: »dbError });",
  "use(procedure.query(»() => findUserAsync()), procedure.mutation(»saveAsync));",
  "use(procedure.query(»async () => ({ name: orReturn(await findUserAsync()).name })));",
  "use(procedure.query(»throwing(async () => ({ user: await findUserAsync() }))));",
  '"use server";\nexport async function »put() { return saveAsync(); } export const »find = async () => orReturn(await findUserAsync()).id;',
  '"use server";\nasync function put() { return saveAsync(); } export { »put }; export default »put;',
  'export function Page() { async function »put() { "use server"; orReturn(await saveAsync()); } use(put); }',
  "ctx.body = »lookUp();",
  'server.get("/", »async () => ({ user: findUser() }));',
  "port.postMessage(»withData);",
];

export const right = [
  "function run() { response.json(orReturn(findUser())); response.json({ user: orReturn(findUser()) }); }",
  "const user = findUser(); if (isErr(user)) response.status(404).json({ message: user.message }); else response.json(user);",
  "response.json(unwrapOr(findUser(), null)); response.json(results.filter(isOk));",
  'use(JSON.stringify(dbError), JSON.stringify({ error: report("no"), cause: dbError.cause }));',
  "console.log(findUser()); logger.info({ user: findUser() }); expect(findUser()).toEqual(guest);",
  "declare const own: { json(value: unknown): void; send(value: unknown): void }; own.json(findUser()); own.send(dbError);",
  "class Account { id = 1; owner() { return findUser(); } get total() { return count(); } check = () => save(); } response.json(new Account());",
  "class Job { last = count(); toJSON() { return 1; } } response.json(new Job());",
  "use(procedure.query(throwing(() => findUserAsync())), procedure.query(async () => unwrap(await findUserAsync())), procedure.mutation(saveOrThrow));",
  "declare const own: { query<T>(work: () => T): T }; use(own.query(() => findUser()));",
  '"use server";\nconst find = () => findUserAsync(); export const put = throwing(saveAsync); export async function name() { return unwrap(await find()).name; }',
  'export async function put() { use("use server"); return saveAsync(); }',
  "response.json(toWire(lookUp())); port.postMessage({ user: toWire(findUser()) }); use(JSON.stringify(results.map(toWire)));",
  "use(procedure.query(async () => toWire(await findUserAsync())));",
  '"use server";\nexport async function put() { return toWire(await saveAsync()); }',
  "const page = { body: count() }; page.body = count(); ctx.body = toWire(count());",
];
