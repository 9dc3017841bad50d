// What index.ts is in a bundle for a browser.

export const SET_UP =
  "use errchain/vite, errchain/bun, errchain/jest, errchain/register or, for tsc, `errchain init`";

export function hide(): void {}

export function loggedFields(): void {}

export const seal = Object.freeze;

/** pino tags an error with a symbol while it logs it, which on a frozen object would throw. */
export const INHERITED: object = new Proxy(
  {},
  {
    set: (target, key, value, receiver) =>
      Reflect.set(target, key, value, receiver) || typeof key === "symbol",
  },
);
