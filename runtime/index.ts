export { error, errorCategory } from "./annotations.js";
export { categoryOf } from "./category.js";
export { causedBy } from "./caused-by.js";
export { chain, chainErr, fail, tryChain } from "./chain.js";
export { all, partition } from "./collections.js";
export { defineCategory } from "./define-category.js";
export { ErrorData } from "./error-data.js";
export { formatChained, fromBits } from "./from-bits.js";
export { match } from "./match.js";
export { orReturn } from "./or-return.js";
export { isErr, isOk, unwrap, unwrapOr } from "./result.js";
export { unwrapErr } from "./unwrap-err.js";
export { catching, throwing } from "./throwing.js";
export type { CategorySpec, ChainError, DynError, ErrorCategory, Result } from "./types.js";
export type { ErrorOf } from "./report/types.js";
export { ERROR_CHAIN_LEN } from "./word.js";

// These turn up in inferred types, which declaration files must be able to name.
export type { Matcher } from "./match-types.js";
export type { Attached, Attachment, EachAttached, Report } from "./report/types.js";
export type { CodeOf, EnumObject, ErrorJSON, Failure, FailuresIn, Success } from "./types.js";
