import { fail } from "errchain";
@errorCategory
export enum E { @error("{}", fail(E.B)) A, B }
