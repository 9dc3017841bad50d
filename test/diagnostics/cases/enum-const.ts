import { fail } from "errchain";
@errorCategory
const enum E { A }
fail(E.A);
