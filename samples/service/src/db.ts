import type { PGlite, Transaction } from "@electric-sql/pglite";
import { catching, fail, throwing } from "errchain";
import { attempt } from "errchain/report";
import { Db } from "./errors.js";

export const SCHEMA = "create table users (id serial primary key, email text unique not null)";
const UNIQUE_VIOLATION = "23505";

const errorFor = (sql: string) => (thrown: unknown) =>
  (thrown as { code?: string }).code === UNIQUE_VIOLATION
    ? fail(Db.Duplicate, { sql })
    : fail(Db.Failed, { sql });

export const query = <Row>(db: PGlite | Transaction, sql: string, ...values: unknown[]) =>
  attempt(async () => (await db.query<Row>(sql, values)).rows, errorFor(sql));

/** A failure that `work` returns rolls it back. */
export const transaction = <R>(db: PGlite, work: (tx: Transaction) => Promise<R>) =>
  catching(db.transaction(throwing(work)));
