import { fail, type ChainError } from "errchain";
import { Http } from "./shared/errors.js";
export const usual: ChainError<Http> = fail(Http.Usual);
fail(Http.Default);
