/** @errorCategory */
export enum Spi { Bus, Timeout }

/** @errorCategory(Spi) */
export enum Gyro { Init, Readout }

export enum Plain { A }
export type Code = Spi;
export const state = { code: Spi.Bus };

/** @errorCategory(Spi) */
export enum Http { Gone, Busy }
export namespace Http {
  export const Default = Spi.Timeout;
  export const Usual = Http.Busy;
}
