/** @errorCategory */
export enum Spi {
  Bus,
  /** No reply */
  Timeout = 3,
}

/** @errorCategory */
export enum Uart {
  Parity,
  Framing,
}

/** @errorCategory(null, Spi) */
export enum Gyro {
  Init,
  Readout,
}

/** @errorCategory(Gyro, Spi, Task) */
export enum Task {
  Start,
  Retry,
  Stop = 15,
}

/** @errorCategory({ name: "ring", links: [Ring, Spi], overflow: "dropOldest" }) */
export enum Ring {
  A,
  B,
  C,
}

/** What a function throws. */
export function thrownBy(work: () => unknown): Error {
  try {
    work();
  } catch (error) {
    return error as Error;
  }
  throw new Error("nothing was thrown");
}
