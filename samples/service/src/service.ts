import { all, chain, chainErr, fail, isOk, orReturn, partition } from "errchain";
import { attach } from "errchain/report";
import type { Driver } from "./driver.js";
import { Db, Input, Users } from "./errors.js";
import { insert, select } from "./repository.js";

export type Form = { name?: unknown; email?: unknown } | null | undefined;

const field = (key: string, value: unknown, pattern: RegExp) =>
  typeof value === "string" && pattern.test(value) ? value : attach(fail(Input.Invalid), { fields: { key } });

function validate(form: Form) {
  const fields = [field("name", form?.name, /\S/), field("email", form?.email, /^[^@\s]+@\S+$/)] as const;
  return attach(all(fields), { fields: { invalid: partition(fields)[1].map((error) => error.fields.key) } });
}

export const findUser = async (db: Driver, id: number) =>
  orReturn(chainErr(await select(db, id), Users.Storage)) ?? attach(fail(Users.NotFound), { fields: { id } });

export async function register(db: Driver, form: Form) {
  const saved = await insert(db, ...orReturn(validate(form)));
  return isOk(saved) ? saved : chain(saved, saved.code === Db.Duplicate ? Users.EmailTaken : Users.Storage);
}
