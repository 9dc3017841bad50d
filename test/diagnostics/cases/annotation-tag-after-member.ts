/** @errorCategory */
export enum E {
  A, /** @error("whose?") */
  B,
}
