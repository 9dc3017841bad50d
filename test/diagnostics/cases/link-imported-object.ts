import { state } from "./shared/errors.js";
@errorCategory(state)
export enum E { A }
