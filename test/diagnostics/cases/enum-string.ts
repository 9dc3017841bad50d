import { fail } from "errchain";
@errorCategory
enum E { A = "a", B = "b" }
fail(E.A);
