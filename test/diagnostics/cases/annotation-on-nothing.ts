@errorCategory
export enum E {
  A,
  @error("lost")
}
