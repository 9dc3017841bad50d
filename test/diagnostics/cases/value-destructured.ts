import * as errchain from "errchain";
export const { isErr, chainErr } = errchain;
