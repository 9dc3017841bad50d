// What platform.ts is in a bundle for a browser, where no logger writes on what it is given.

export const SET_UP = "use errchain/vite, errchain/bun, errchain/jest, errchain/register or `errchain init`";

export function addChain(): void {}

export function hide(): void {}

export function inheritLoggerSupport(): void {}

export function addForLoggers(): void {}

export function acceptMocks(): void {}

export function categoryOfMock(): void {}

export function surviveMocks(): void {}

export function twoCopies(): void {}

export const seal = Object.freeze;
