import { fail } from "errchain";
fail(Missing.A);
