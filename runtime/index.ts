export { error, errorCategory } from "./annotations.js";
export { categoryOf } from "./category.js";
export { causedBy, chain, chainErr, fail, tryChain } from "./chain.js";
export { defineCategory } from "./define-category.js";
export { ErrorData } from "./error-data.js";
export { formatChained, fromBits } from "./from-bits.js";
export { orReturn } from "./or-return.js";
export { isErr, unwrap } from "./result.js";
export type { CategorySpec, ChainError, DynError, ErrorCategory, Result } from "./types.js";
export { ERROR_CHAIN_LEN } from "./word.js";

// These turn up in inferred types, which declaration files must be able to name.
export type { Report } from "./report/types.js";
export type { CodeOf, EnumObject, ErrorJSON, Failure, Success } from "./types.js";
