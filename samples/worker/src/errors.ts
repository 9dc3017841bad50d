/** @errorCategory */
export enum ParseError {
  /** The field is empty */
  Empty,
  /** The field is not a number */
  NotANumber,
}

/** @errorCategory(ParseError) */
export enum JobError {
  // A word of 0 is free to mean success, as no code is 0.
  /** Cannot read the row */
  BadRow = 1,
  /** @error("{variant}: a square root needs a value of 0 or more") */
  Negative,
}
