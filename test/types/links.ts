// Compiles only with the transformer, which checks links.
import { chain, chainErr, fail, tryChain, type ChainError, type Result } from "errchain";
import { attach } from "errchain/report";
import { Gyro, Plain, Spi, typeOf } from "./common.js";
import { Users } from "./data.js";

export function handMade(result: Result<string, Spi>, code: Plain): void {
  typeOf(chainErr(result, code, Plain)).is<Result<string, Plain>>();
  typeOf(fail(1 as number, Gyro)).is<ChainError<Gyro>>();
}

export function unlinked<T>(result: Result<T, Gyro>, either: ChainError<Spi | Gyro>): void {
  // @ts-expect-error Spi links nothing
  chain(Gyro.Init, Spi.Bus);
  // @ts-expect-error a category does not link itself unless it says so
  chain(fail(Gyro.Init), Gyro.Readout);
  // @ts-expect-error a generic success changes nothing
  chainErr(result, Spi.Bus);
  // @ts-expect-error one of the two is not linked
  chain(either, Gyro.Init);
  // @ts-expect-error the explicit form is checked too
  chain(fail(Gyro.Init), Spi.Bus, Spi);
  // @ts-expect-error and so is one with fields
  chainErr(result, Users.NotFound, { id: 1 });
}

export function unfilled(result: Result<string, Spi>, code: Users, partial: { id?: number }): void {
  // @ts-expect-error no fields
  fail(Users.NotFound);
  // @ts-expect-error nor does attach give any
  attach(fail(Users.NotFound), { help: "h" });
  // @ts-expect-error one of two
  fail(Users.Seats, { used: 1 });
  // @ts-expect-error it may be missing
  fail(Users.NotFound, { ...partial });
  // @ts-expect-error the code may be Seats
  fail(code, { id: 1 });
  // @ts-expect-error no fields
  chainErr(result, Users.NotFound);
  // @ts-expect-error no fields
  chain(Spi.Bus, Users.NotFound);
  // @ts-expect-error a bare cause has none
  tryChain(Users.NotFound, Spi.Bus);
  tryChain(Users.Banned, Spi.Bus);
  // @ts-expect-error no literal
  fail(Users.Banned, partial);
  // @ts-expect-error no literal
  chainErr(result, Users.Banned, Object.assign({}, { id: 1 }));
}
