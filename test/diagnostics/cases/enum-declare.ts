import { fail } from "errchain";
@errorCategory
declare enum E { A }
fail(E.A);
