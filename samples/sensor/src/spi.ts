import { fail, type Result } from "errchain";

@errorCategory()
export enum SpiError {
  BusError,
  /** No reply from the device */
  Timeout,
}

/** A simulated bus: each transfer takes the next reply, and `undefined` is a device that stays silent. */
export class SpiBus {
  constructor(
    private readonly isWired: boolean,
    private readonly replies: (number | undefined)[],
  ) {}

  open(): Result<void, SpiError> {
    if (!this.isWired) return fail(SpiError.BusError);
  }

  transfer(): Result<number, SpiError> {
    return this.replies.shift() ?? fail(SpiError.Timeout);
  }
}
