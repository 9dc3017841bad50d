/** @errorCategory */
export enum E {
  /**
   * @error("{:x}",
   *   missing)
   */
  A,
}
