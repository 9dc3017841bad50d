import { fail } from "errchain";
export const helpers = { fail };
