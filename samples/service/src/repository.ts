import { setTimeout as sleep } from "node:timers/promises";
import { fail, isErr, type Result } from "errchain";
import { attach, attempt } from "errchain/report";
import { codeOf, type Driver } from "./driver.js";
import { Db } from "./errors.js";

const MOST_TRIES = 3;
const errorFor = (thrown: unknown) => fail(codeOf(thrown) === "23505" ? Db.Duplicate : Db.Unavailable);

async function query<T>(work: () => Promise<T>, tries = 1): Promise<Result<T, Db>> {
  const rows = attach(await attempt(work, errorFor), { fields: { tries } });
  if (!isErr(rows) || rows.code !== Db.Unavailable || tries === MOST_TRIES) return rows;
  return sleep(10 * tries).then(() => query(work, tries + 1));
}

export const select = (db: Driver, id: number) => query(() => db.select(id));
export const insert = (db: Driver, name: string, email: string) => query(() => db.insert(name, email));
