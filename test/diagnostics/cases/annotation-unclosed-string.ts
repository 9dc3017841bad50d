@errorCategory
export enum E {
  @error("a)
  A,
}
