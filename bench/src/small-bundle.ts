import { chain, fail, isErr } from "errchain";

/** @errorCategory */
enum SpiError {
  BusError,
  Timeout,
}

/** @errorCategory(SpiError) */
enum GyroError {
  /** The gyro did not start */
  InitFailed,
}

const result = Math.random() < 2 ? chain(fail(SpiError.Timeout), GyroError.InitFailed) : 0;
if (isErr(result)) console.log(String(result));
