import { fail } from "errchain";
enum E {
  @error("a") A,
  @error("b") B,
}
fail(E.A);
