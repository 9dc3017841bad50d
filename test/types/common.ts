// Compiles with and without the transformer. Each `@ts-expect-error` fails the build if its line is accepted.
import {
  categoryOf,
  chain,
  chainErr,
  fail,
  fromBits,
  isErr,
  orReturn,
  tryChain,
  unwrap,
  type ChainError,
  type DynError,
  type Result,
} from "errchain";
import { annotate, attempt, context, required, type Report } from "errchain/report";

type Same<A, B> = 0 extends 1 & A ? false : [A] extends [B] ? ([B] extends [A] ? true : false) : false;
export declare function typeOf<A>(value: A): {
  is<B>(...proof: Same<A, B> extends true ? [] : [never]): void;
};

/** @errorCategory */
export enum Spi {
  Bus,
  Timeout,
}
/** @errorCategory */
export enum Uart {
  Parity,
}
/** @errorCategory(Spi, Uart) */
export enum Gyro {
  Init,
  Readout,
}
/** @errorCategory */
export enum Empty {}
export enum Plain {
  A,
  B,
}

declare const result: Result<string, Spi>;
declare const dyn: DynError;

typeOf(fail(Spi.Bus)).is<ChainError<Spi>>();
typeOf(fail<Spi>(Spi.Bus)).is<ChainError<Spi>>();
typeOf(fail(1 as number, Spi)).is<ChainError<Spi>>();
typeOf(chain(Spi.Bus, Gyro.Init)).is<ChainError<Gyro>>();
typeOf(tryChain(Gyro.Init, Spi.Bus)).is<ChainError<Spi> | undefined>();
typeOf(chainErr(result, Gyro.Init)).is<Result<string, Gyro>>();
typeOf(chainErr(result as Result<string, Spi> | ChainError<Uart> | DynError, Gyro.Init)).is<
  Result<string, Gyro>
>();
typeOf(chain(dyn, Spi.Bus)).is<ChainError<Spi>>();
typeOf(unwrap(result)).is<string>();
typeOf(fromBits(Gyro, 0).codeOfCategory(Spi)).is<Spi | undefined>();
typeOf(categoryOf(Gyro).fromCode(0)).is<Gyro>();
typeOf("Init" as keyof typeof Gyro).is<"Init" | "Readout">();
if (dyn.is(Spi)) typeOf(dyn.code).is<Spi>();
if (isErr(result)) typeOf(result).is<ChainError<Spi>>();
else typeOf(result).is<string>();

typeOf(context(result, "x")).is<string | Report>();
typeOf(annotate(result as string | Report)).is<string | Report>();
typeOf(required("" as string | null | undefined, "x")).is<string | Report>();
typeOf(attempt(() => Math.random() > 0.5)).is<boolean | Report>();
typeOf(attempt(async () => "" as string)).is<Promise<string | Report>>();
typeOf(attempt(Promise.resolve([1]))).is<Promise<number[] | Report>>();

export function caught(thrown: unknown): void {
  if (isErr(thrown)) typeOf(thrown).is<DynError | Report>();
}

export function generic<T, U, C extends Spi>(
  given: Result<T, Spi>,
  map: (value: T) => U,
  narrow: ChainError<C>,
): Result<U, Gyro | Spi> {
  if (isErr(given)) return given;
  const again: Result<T, Gyro> = chainErr(given as Result<T, Spi>, Gyro.Init);
  const wrapped: T | Report = context(again, "x");
  const value = orReturn(again);
  return isErr(wrapped) ? chain(narrow, Gyro.Init) : map(value);
}

export function cannotFail(given: number, anything: ReturnType<typeof JSON.parse>): Result<number, Spi> {
  orReturn(anything);
  return orReturn(given);
}

export function exhaustive(error: ChainError<Spi>): string {
  switch (error.code) {
    case Spi.Bus:
      return "bus";
    case Spi.Timeout:
      return "timeout";
  }
}

// @ts-expect-error a member is missing
export function incomplete(error: ChainError<Spi>): string {
  switch (error.code) {
    case Spi.Bus:
      return "bus";
  }
}

export const widened: DynError = fail(Spi.Bus);
// @ts-expect-error the way back is `is` or `tryInto`
export const narrowed: ChainError<Spi> = dyn;
// @ts-expect-error another category
export const other: ChainError<Gyro> = fail(Spi.Bus);
// @ts-expect-error the code is of another enum
fail(Spi.Bus, Gyro);
// @ts-expect-error not awaited
chainErr(Promise.resolve(result), Gyro.Init);
// @ts-expect-error not awaited, though optional
chainErr(Promise.resolve(result) as Promise<typeof result> | undefined, Gyro.Init);
// @ts-expect-error not awaited
context(Promise.resolve(result), "x");
// @ts-expect-error a bare code has no category
context(result, Gyro.Init);
// @ts-expect-error immutable
dyn.bits = 1;

// Declaration files must be able to name what is inferred.
export const inferred = {
  guard: (value: unknown) => isErr(value),
  narrow: (value: number) => isErr(value) && value,
  json: dyn.toJSON(),
  frames: context(fail(Spi.Bus), "x").toJSON().frames,
  chained: <T>(given: Result<T, Spi>) => chainErr(given, Gyro.Init),
  tried: <T>(work: () => T) => attempt(work),
};
