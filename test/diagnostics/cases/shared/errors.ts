/** @errorCategory */
export enum Spi { Bus, Timeout }

/** @errorCategory(Spi) */
export enum Gyro { Init, Readout }

export enum Plain { A }
export type Code = Spi;
export const state = { code: Spi.Bus };
