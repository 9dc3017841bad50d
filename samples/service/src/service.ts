import type { PGlite } from "@electric-sql/pglite";
import { chain, chainErr, fail, isErr, orReturn } from "errchain";
import { query, transaction } from "./db.js";
import { Db, Input, Users } from "./errors.js";

type User = { id: number; email: string };
const SEATS = 2;

const parseId = (text: string) => (/^\d{1,9}$/.test(text) ? Number(text) : fail(Input.Id, { text }));
const parseEmail = (email: unknown) =>
  typeof email === "string" && /^[^@\s]+@\S+$/.test(email) ? email : fail(Input.Email, { email });

export async function findUser(db: PGlite, text: string) {
  const id = orReturn(parseId(text));
  const rows = await query<User>(db, "select * from users where id = $1", id);
  return orReturn(chainErr(rows, Users.Storage, { action: "search" })).at(0) ?? fail(Users.NotFound, { id });
}

export async function register(db: PGlite, given: unknown) {
  const email = orReturn(parseEmail(given));
  const user = await transaction(db, async (tx) => {
    const [added] = orReturn(
      await query<User>(tx, "insert into users (email) values ($1) returning *", email),
    );
    const everyone = orReturn(await query(tx, "select id from users"));
    return everyone.length > SEATS ? fail(Users.Seats, { max: SEATS }) : added;
  });
  if (!isErr(user) || !user.is(Db)) return user;
  return user.code === Db.Duplicate
    ? chain(user, Users.EmailTaken, { email })
    : chain(user, Users.Storage, { action: "register" });
}
