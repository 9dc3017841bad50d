@errorCategory
export enum E {
  @error("a")
  @error("b")
  A,
}
