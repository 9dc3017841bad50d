// Compiles with and without the transformer. Each `@ts-expect-error` fails the build if its line is accepted.
import {
  all,
  isErr,
  isOk,
  match,
  orReturn,
  partition,
  unwrap,
  unwrapErr,
  unwrapOr,
  type ChainError,
  type DynError,
  type Failure,
  type FailuresIn,
  type Result,
  type Success,
} from "errchain";
import { context, type Report } from "errchain/report";
import { Gyro, Spi, Uart } from "./common.js";

type Same<A, B> = 0 extends 1 & A ? false : [A] extends [B] ? ([B] extends [A] ? true : false) : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };

declare const text: Result<string, Spi>;
declare const count: number | Report;
declare const mixed: Result<boolean, Spi | Uart> | Report;
declare const texts: readonly Result<string, Spi>[];
declare const pending: Promise<Result<string, Spi>>;

export function wide(
  reply: Result<{ message: string }, Spi>,
  anything: Result<object, Spi> | Report,
  plain: object,
): void {
  if (isErr(reply)) typeOf(reply.code).is<Spi>();
  else typeOf(reply).is<{ message: string }>();
  if (isErr(anything)) typeOf(anything).is<ChainError<Spi> | Report>();
  if (isErr(plain)) plain.toError();
  if (isOk(reply)) typeOf(reply.message).is<string>();
  // @ts-expect-error it may be the success
  if (isOk(reply)) void reply.code;
}

if (isOk(mixed)) typeOf(mixed).is<boolean>();
else typeOf(mixed).is<ChainError<Spi | Uart> | Report>();
typeOf(texts.filter(isOk)).is<string[]>();
typeOf([mixed].filter(isOk)).is<boolean[]>();
typeOf(texts.find(isOk)).is<string | undefined>();

typeOf(unwrapOr(text, "none")).is<string>();
typeOf(unwrapOr(count, undefined)).is<number | undefined>();
// @ts-expect-error not awaited
unwrapOr(pending, "none");

typeOf(all(texts)).is<Result<string[], Spi>>();
typeOf(all([text, count])).is<Result<[string, number], Spi> | Report>();
typeOf(all({ text, count })).is<Result<{ text: string; count: number }, Spi> | Report>();
typeOf(all([])).is<[]>();
typeOf(all(texts as Result<typeof texts, Uart>)).is<string[] | ChainError<Spi> | ChainError<Uart>>();
// @ts-expect-error not awaited
void all([pending]);
// @ts-expect-error not awaited
void all({ pending });
// @ts-expect-error not awaited
void all(Promise.all([pending]));

// @ts-expect-error no array and no record
void all(new Map([["a", text]]));
// @ts-expect-error no array and no record
void all(new Set([text]));

typeOf(partition([text, count])).is<[(string | number)[], (ChainError<Spi> | Report)[]]>();
// @ts-expect-error not awaited
partition([pending]);

export function generic<T>(one: Result<T, Spi>, many: Result<T, Spi>[], fallback: T): Result<T[], Spi> {
  if (isOk(one)) fallback = one;
  if (isErr(one)) return one;
  const values: T[] = [one, unwrapOr(many[0]!, fallback), ...partition(many)[0], ...many.filter(isOk)];
  return values.length > 9 ? values : all(many);
}

export const anyCode = <T, C extends number>(result: Result<T, C>, fallback: T): T[] => [
  unwrap(result),
  unwrapOr(result, fallback),
  ...partition([result])[0],
  ...[result].filter(isOk),
];
export const anyFailure = <T, E extends Failure>(result: T | E, fallback: T): T[] => [
  unwrap(result),
  unwrapOr(result, fallback),
];
export const failureOf = <T, C extends number>(result: Result<T, C>): Failure => unwrapErr(result);
export const mapped = <T, U, E extends Failure>(result: T | E, map: (value: T) => U): U | E =>
  map(orReturn(result));
export const mappedAny = <R, U>(result: R, map: (value: Success<R>) => U): U | FailuresIn<R> =>
  isOk(result) ? map(result) : unwrapErr(result);
typeOf(mappedAny(mixed, (value) => Number(!value))).is<Result<number, Spi | Uart> | Report>();
typeOf(unwrapErr(mixed as unknown)).is<DynError | Report>();
declare function fetched<T>(): Result<T, Spi>;
export const fromContext = (): { id: number } | Report => context(fetched(), "x");
export const unwrapped: { id: number } = unwrap(fetched());
export const wrapped = <T, E extends Failure>(result: T | E): T | Report => context(result, "x");

export const reports = <T>(many: (T | Report)[]): T[] | Report => all(many);

// @ts-expect-error the report is a failure of the whole
export const both = <T>(many: (Result<T, Spi> | Report)[]): Result<unknown[], Spi> => all(many);

declare const error: ChainError<Spi | Uart>;

export const status = match(error)
  .on(Spi, {
    Bus: (bus) => (typeOf(bus).is<ChainError<Spi.Bus>>(), 500),
    Timeout: () => "later",
  })
  .on(Uart, (uart) => typeOf(uart).is<ChainError<Uart>>())
  .exhaustive();
typeOf(status).is<500 | "later" | void>();

match(error as typeof error | Report)
  .on(Spi, { Bus: () => 1 })
  .otherwise((rest) => typeOf(rest).is<ChainError<Spi.Timeout | Uart> | Report>());
declare const mocked: { (): 1; calls: number };
typeOf(
  match(error)
    .on(Spi, mocked)
    .on(Uart, () => 2)
    .exhaustive(),
).is<1 | 2>();
export const passedOn = <T>(value: T, anything: unknown) =>
  match(error)
    .on(Spi, { Bus: () => value })
    .otherwise(() => anything);
match(error as DynError)
  .on(Gyro, { Init: (init) => typeOf(init).is<ChainError<Gyro.Init>>() })
  .otherwise((rest) => typeOf(rest).is<DynError>());

const most = match(error).on(Uart, () => 1);
// @ts-expect-error a category is left
most.exhaustive();
// @ts-expect-error a member is left
most.on(Spi, { Bus: () => 1 }).exhaustive();
// @ts-expect-error a handler that may be missing handles nothing
most.on(Spi, { Bus: () => 1, Timeout: Math.random() ? () => 2 : undefined }).exhaustive();
// @ts-expect-error no such member
most.on(Spi, { Bus: () => 1, Timeot: () => 2 });
const dynamic = match(error as DynError).on(Spi, () => 1);
// @ts-expect-error a DynError may be of any category
dynamic.exhaustive();
const withReport = match(error as ChainError<Spi> | Report).on(Spi, () => 1);
// @ts-expect-error the report is left
withReport.exhaustive();
// @ts-expect-error it may be a success
match(text);

// Declaration files must be able to name what is inferred.
export const inferred = {
  most,
  every: <T>(results: Result<T, Spi>[]) => all(results),
  parts: <T>(results: Result<T, Spi>[]) => partition(results),
};
