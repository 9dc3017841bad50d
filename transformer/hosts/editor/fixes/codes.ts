/** The errors that a fix looks for by number. The others go by the types at the error. */
export const CODE = {
  firstOwn: 77001,
  notLinked: 77040,
  promiseInOrReturn: 77054,
  dropped: 77100,
  notAResultYet: 77105,
  lostInALibrary: 77110,
  takenAsDone: 77111,
  callAsSuccess: 77116,
} as const;
