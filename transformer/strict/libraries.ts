// What the second level knows about libraries, where their types cannot tell.
// An entry is a function's name, `Type.method`, or `*` for every function of the package.

export const ANY_PACKAGE = "(any package)";
/** The compiler's own declarations: the language and the DOM. */
export const STANDARD = "(standard)";
/** The user's files, generated ones included. */
export const PROJECT = "(project)";

/** By package. `@types/node` is `node`. */
export type Functions = Readonly<Record<string, readonly string[]>>;

/** They commit unless their callback throws. */
export const TRANSACTIONS: Functions = {
  // Drizzle, knex, Sequelize, TypeORM, Prisma, PGlite, better-sqlite3, MongoDB, Firestore, MikroORM and others
  [ANY_PACKAGE]: ["transaction", "$transaction", "withTransaction", "runTransaction", "transactional"],
  // Prisma generates its client into the project.
  [PROJECT]: ["$transaction"],
  kysely: ["TransactionBuilder.execute"],
  "pg-promise": ["tx", "txIf"],
  postgres: ["begin", "savepoint"],
};

/** They try again only if their callback throws. */
export const RETRIES: Functions = {
  "async-retry": ["*"],
  bullmq: ["Worker"],
  "exponential-backoff": ["*"],
  "p-retry": ["*"],
  "promise-retry": ["*"],
};

/** They have an error to show only if their callback throws. */
export const QUERIES: Functions = { swr: ["useSWR", "useSWRImmutable", "useSWRInfinite", "useSWRMutation"] };

/** The same, as options of TanStack Query. An options object is often written apart from any call. */
export const QUERY_OPTIONS: readonly string[] = ["queryFn", "mutationFn"];

/** They hand back what their callback returns, whatever their types or names suggest. */
export const PASS_ON: Functions = {
  [ANY_PACKAGE]: ["mockImplementation", "mockImplementationOnce", "withImplementation", "callsFake"],
  jest: ["fn"],
  mobx: ["transaction"],
  node: ["MockTracker.fn", "MockTracker.method"],
};

/** They send their arguments to a client. */
export const RESPONSES: Functions = {
  [STANDARD]: ["json", "Response", "WebSocket.send"],
  "@remix-run/server-runtime": ["json"],
  "@sveltejs/kit": ["json"],
  "express-serve-static-core": ["json", "jsonp", "send", "end"],
  fastify: ["send"],
  hono: ["json", "text", "body"],
  next: ["json", "send", "NextResponse"],
  node: ["Response.end", "Response.write", "ServerResponse.end", "ServerResponse.write"],
  "socket.io": ["emit", "send"],
  "undici-types": ["json", "Response"],
  ws: ["send"],
};

/** They send what their callback returns to a client. */
export const PROCEDURES: Functions = {
  "@trpc/server": ["query", "mutation"],
  fastify: ["all", "delete", "get", "patch", "post", "put"],
};

/** They send what is assigned to `body`. */
export const TAKE_A_BODY: readonly string[] = ["koa"];

/** They copy their argument as plain data, which is a failure no longer. */
export const COPIES: Functions = {
  [ANY_PACKAGE]: ["postMessage", "structuredClone"],
  [STANDARD]: ["postMessage", "structuredClone"],
  node: ["Process.send"],
};

/** They make text of their argument. A failure's own JSON is right for a log. */
export const SERIALIZERS: Functions = { [STANDARD]: ["JSON.stringify"] };
