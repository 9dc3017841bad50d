import { chainErr, fail, orReturn, type Result } from "errchain";
import { SpiError, type SpiBus } from "./spi.js";

let lastReadout = 0;

@errorCategory(SpiError)
export enum GyroError {
  InitFailed,
  @error("{variant} (last readout={:#04x})", lastReadout)
  ReadoutFailed,
  /** Sample is outside [0, 256) */
  @error("{variant}: {summary}")
  InvalidValue,
}

export function initGyro(bus: SpiBus): Result<void, GyroError> {
  return chainErr(bus.open(), GyroError.InitFailed);
}

export function readGyro(bus: SpiBus): Result<number, GyroError> {
  const sample = orReturn(chainErr(bus.transfer(), GyroError.ReadoutFailed));
  if (sample < 0 || sample >= 256) return fail(GyroError.InvalidValue);
  lastReadout = sample;
  return sample;
}
