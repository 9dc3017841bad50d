// Compiles only with the transformer, which writes in the type guard that TypeScript does not infer.
import { isErr, type Result } from "errchain";
import { Spi, typeOf } from "./common.js";

interface User {
  id: number;
}
declare const users: Result<User, Spi>[];

typeOf(users.filter((user) => !isErr(user))).is<User[]>();
// prettier-ignore
typeOf(users.find(user => { return !isErr(user); })).is<User | undefined>();
typeOf(users.filter((user, index) => !isErr(user) && index > 0)).is<typeof users>();
export const successes = <T>(results: Result<T, Spi>[]): T[] => results.filter((each) => !isErr(each));
