// Compiles with and without the transformer. Each `@ts-expect-error` fails the build if its line is accepted.
import {
  chain,
  chainErr,
  fail,
  isErr,
  isOk,
  match,
  orReturn,
  tryChain,
  unwrapErr,
  type Attached,
  type ChainError,
  type CodeOf,
  type DynError,
  type EnumObject,
  type ErrorOf,
  type Failure,
  type Result,
} from "errchain";
import { attach, attempt, type AttachOptions, type Report } from "errchain/report";
import { Spi, typeOf } from "./common.js";

/** @errorCategory(Spi) */
export enum Users {
  /** @error("no user {id}") */
  NotFound,
  /** @error("{used} of {max:>3} seats are taken") */
  Seats,
  Banned,
  Locked,
}
export type UsersError = ErrorOf<
  typeof Users,
  { NotFound: { id: number }; Seats: { used: number; max: number } }
>;

declare const id: number;
declare const reply: Result<string, Spi>;

typeOf(fail(Users.NotFound, { id })).is<Attached<Users.NotFound, { id: number }>>();
typeOf(fail(Users.Banned, {}).code).is<Users.Banned>();
typeOf(fail<Users.NotFound, { id: 1 | 2 }>(Users.NotFound, { id: 1 }).fields.id).is<1 | 2>();
typeOf(chain(Spi.Bus, Users.NotFound, { id })).is<Attached<Users.NotFound, { id: number }>>();
typeOf(chainErr(reply, Users.NotFound, { id })).is<string | Attached<Users.NotFound, { id: number }>>();
typeOf(attach(fail(Users.NotFound, Users), { fields: { id } }).fields.id).is<number>();
typeOf(attach(fail(Users.NotFound), { fields: { id } }).fields.id).is<number>();
typeOf(attach(chainErr(reply, Users.NotFound, Users), { fields: { id } })).is<
  string | Attached<Users, { id: number }>
>();
typeOf(fail(Users.NotFound, { id: 1 } as const).fields.id).is<1>();
typeOf(fail(Users.NotFound, { id } satisfies object).fields.id).is<number>();
export const asError: Error = fail(Users.NotFound, { id });

interface Seats {
  used: number;
  max: number;
}
export const spread = (seats: Seats): UsersError => fail(Users.Seats, { ...seats });
export const generic = <T extends { id: number }>(data: T) => fail(Users.NotFound, { ...data }).fields.id;
export const anyData = <T extends object>(data: T) => fail(Users.Banned, { ...data });
export const record = (data: Record<string, string>) => fail(Users.Banned, { ...data }).fields.key;
export const tagged = (): Attached<Users.Banned, { why: "spam" }> => fail(Users.Banned, { why: "spam" });

export function find(step: number): string | UsersError {
  if (step === 0) return fail(Users.NotFound, { id });
  if (step === 1) return fail(Users.Banned);
  if (step === 2) return chain(Spi.Bus, Users.Locked);
  if (step === 3) return fail(id ? Users.Banned : Users.Locked, {});
  if (step === 4) return fail(Users.NotFound, { id: orReturn(chainErr(reply, Users.Banned)).length });
  return orReturn(chainErr(reply, Users.Seats, { used: 1, max: 2 }));
}
// @ts-expect-error the wrong type
export const wrongType = (): UsersError => fail(Users.NotFound, { id: "9" });
// @ts-expect-error no such member
export type Misspelt = ErrorOf<typeof Users, { NotFund: { id: number } }>;

export function inferred(step: number) {
  if (step === 0) return fail(Users.NotFound, { id });
  return step === 1 ? fail(Users.Banned, {}) : "user";
}

for (const user of [find(0), inferred(0)]) {
  if (isErr(user) && user.code === Users.NotFound) typeOf(user.fields.id).is<number>();
}
match(unwrapErr(find(0)))
  .on(Users, {
    NotFound: ({ fields }) => typeOf(fields.id).is<number>(),
    Seats: ({ fields }) => typeOf(fields.max).is<number>(),
  })
  .otherwise((rest) => typeOf(rest).is<ChainError<Users.Banned> | ChainError<Users.Locked>>());

export function orGuest(): string | Exclude<UsersError, { code: Users.NotFound }> {
  const user = find(0);
  if (isErr(user) && user.code === Users.NotFound) return "guest";
  return user;
}

// A member where the context asks for one, and else its enum.
export const member = (): Result<string, Users.Banned> => fail(Users.Banned);
export const later = async (): Promise<Result<string, Users.Banned | Spi.Bus>> => fail(Spi.Bus);
export const chained = (): Result<string, Users.Banned> => chainErr(reply, Users.Banned);
export const tried = (): ChainError<Users.Banned> | undefined => tryChain(Spi.Bus, Users.Banned);
export const passed = <C extends Spi>(code: C): ChainError<C> => fail(code as C);
export const withHelp = (): Attached<Users.Banned> => attach(fail(Users.Banned), { help: "appeal" });
export const fallback = (known?: ChainError<Users.Locked>): DynError => known ?? fail(Users.Banned);
export const anyEnum = <E extends EnumObject>(code: CodeOf<E>, of: E): ChainError<CodeOf<E>> =>
  fail(code, of);
// @ts-expect-error another member
export const other = (): Result<string, Users.Banned> => fail(Users.Locked);
// @ts-expect-error a number may be any member
export const some = (): ChainError<Users.Banned> => fail(id, Users);
export function reassigned(): Failure {
  let error = fail(Users.Banned);
  if (id) error = fail(Users.Locked);
  return error;
}

// A success with a name does not absorb an error that has one.
declare const named: { name: string };
const either = id ? named : fail(Users.NotFound, { id });
if (isErr(either)) typeOf(either.fields.id).is<number>();
declare const declared: typeof named | UsersError | Report;
if (isOk(declared)) typeOf(declared).is<typeof named>();
else typeOf(declared).is<UsersError | Report>();
if (isErr(declared)) typeOf(declared).is<UsersError | Report>();
else typeOf(declared).is<typeof named>();

// The type has no field that the error may lack.
const plain = fail(Spi.Bus);
// @ts-expect-error there are no fields
export const unfounded: Attached<Spi, { id: string }> = attach(plain, { help: "h" });
// @ts-expect-error there are no fields
export const unfoundedResult: string | Attached<Spi, { id: string }> = attach(reply, () => ({ help: "h" }));
export const sometimes = (options: AttachOptions<{ id: number }>): void => {
  typeOf(attach(plain, options).fields.id).is<number | undefined>();
  typeOf(attach(fail(Users.NotFound, { id: "" }), options).fields.id).is<string | number | undefined>();
};
typeOf(attach(fail(Users.NotFound, { id }), { fields: {} as { id?: string } }).fields.id).is<
  string | number | undefined
>();
typeOf(attach(fail(Users.NotFound, { id }), { fields: { id: "" } }).fields.id).is<string>();
typeOf(attach(fail(Users.NotFound, { id }), { help: "h" }).fields.id).is<number>();
export const tagOf = <F extends object>(fields: F): Attached<Spi, F> => attach(plain, { fields });

export const guard = <T>(work: () => T) => attempt(work, plain);
export async function guarded(): Promise<void> {
  typeOf(guard(() => 1 as number)).is<Result<number, Spi>>();
  const pending = guard(async () => "" as string);
  if (!isErr(pending)) typeOf(await pending).is<Result<string, Spi>>();
}
export const guardedId = <T extends { id: number }>(work: () => T): Result<T, Spi> => {
  const value = attempt(work, plain);
  return isErr(value) || value.id > 0 ? value : plain;
};
