export const SHARED = {
  "src/errors.ts": `import { fail, type ErrorOf, type Result } from "errchain";
import { attach } from "errchain/report";
@errorCategory() export enum Db { @error("the database does not answer") Timeout }
@errorCategory(Db) export enum Users {
  @error("no user {id}") NotFound,
  @error("{used} of {max} seats are taken") Seats,
}
export type UsersError = ErrorOf<typeof Users, { NotFound: { id: number }; Seats: { used: number; max: number } }>;
export interface User { name: string }

export const find = async (id: number): Promise<User | UsersError> =>
  id === 1 ? { name: "Ada" } : fail(Users.NotFound, { id });
export const payee = (): Result<string, Db> => fail(Db.Timeout);
export const timeout = () => attach(fail(Db.Timeout), { cause: new Error("password=hunter2") });`,

  "src/support.ts": `import { isErr, isOk } from "errchain";
import type { Report } from "errchain/report";
import { Users, type User, type UsersError } from "./errors.js";

type Same<A, B> = 0 extends 1 & A ? false : [A] extends [B] ? ([B] extends [A] ? true : false) : false;
export const typeOf = <A>(_value: A) => ({ is<B>(..._proof: Same<A, B> extends true ? [] : [never]) {} });

const seen: Record<string, unknown> = {};
export const see = (name: string, value: string | number | boolean | (string | number | boolean)[]) => {
  seen[name] = value;
};
process.on("exit", () => console.log(JSON.stringify(seen)));

export const describe = (user: User | UsersError | Report) =>
  isOk(user) ? user.name : "code" in user && user.code === Users.NotFound ? [user.codeText, user.fields.id] : user.message;
export const isFailure = (value: unknown): boolean => isErr(value);`,
};
