/** For each library: how a transaction starts, and the debit inside it. */
export const TRANSACTIONS = {
  Drizzle: ["drizzled.transaction", "tx.execute(sql.raw(DEBIT))"],
  PGlite: ["lite.transaction", "tx.query(DEBIT)"],
  Kysely: ["kysely.transaction().execute", "tx.executeQuery(CompiledQuery.raw(DEBIT))"],
  knex: ["knexed.transaction", "tx.raw(DEBIT)"],
  Sequelize: ["sequelize.transaction", "sequelize.query(DEBIT, { transaction: tx })"],
  TypeORM: ["source.transaction", "tx.query(DEBIT)"],
};

const transfers = ([name, [transaction, debit]]) => `{
  await ${transaction}(async (tx) => { await ${debit}; return orReturn(payee()); }).then(isFailure); // 77111
  see("${name} bare", await spent());
  const moved = await catching(${transaction}(throwing(async (tx) => { await ${debit}; return orReturn(payee()); })));
  typeOf(moved).is<Result<string, Db>>();
  see("${name} failed", [await spent(), isErr(moved) && moved.equals(fail(Db.Timeout))]);
  const paid = await catching(${transaction}(throwing(async (tx) => { await ${debit}; return "paid"; })));
  see("${name} succeeded", [await spent(), paid]);
}`;

export const TRANSACTION_PROGRAMS = {
  "src/transactions.ts": `import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/pglite";
import knex from "knex";
import { CompiledQuery, Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { Sequelize } from "sequelize";
import { DataSource } from "typeorm";
import { catching, fail, isErr, orReturn, throwing, type Result } from "errchain";
import { Db, payee } from "./errors.js";
import { isFailure, see, typeOf } from "./support.js";

const DEBIT = "insert into debits values (10)";
const lite = new PGlite();
await lite.exec("create table debits (amount int)");
const spent = async () => (await lite.query("delete from debits returning amount")).rows.length * 10;

const server = new PGLiteSocketServer({ db: lite, host: "127.0.0.1", port: 0, maxConnections: 20 });
await server.start();
const url = \`postgres://postgres:postgres@\${server.getServerConn()}/postgres\`;
const drizzled = drizzle(lite);
const kysely = new Kysely<object>({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) }) });
const knexed = knex({ client: "pg", connection: url });
const sequelize = new Sequelize(url, { logging: false });
const source = await new DataSource({ type: "postgres", url }).initialize();

${Object.entries(TRANSACTIONS).map(transfers).join("\n")}
process.exit();`,

  // Compiled and never run: a client has to be generated, with engines that are not in the package.
  "src/prisma.ts": `import type { DynamicClientExtensionThis, TypeMapCbDef } from "@prisma/client/runtime/client";
import { catching, orReturn, throwing, type Result } from "errchain";
import { payee, type Db } from "./errors.js";
import { typeOf } from "./support.js";

type TypeMap = {
  meta: { modelProps: never; txIsolationLevel: "Serializable" };
  model: {};
  other: { payload: any; operations: { $executeRawUnsafe: { args: [query: string]; result: number } } };
};
declare const prisma: DynamicClientExtensionThis<TypeMap, TypeMapCbDef, { result: {}; model: {}; query: {}; client: {} }>;

export const bare = prisma.$transaction(async (tx) => { await tx.$executeRawUnsafe(""); return orReturn(payee()); }); // 77111
const moved = await catching(prisma.$transaction(throwing(async (tx) => { await tx.$executeRawUnsafe(""); return orReturn(payee()); })));
typeOf(moved).is<Result<string, Db>>();`,
};
