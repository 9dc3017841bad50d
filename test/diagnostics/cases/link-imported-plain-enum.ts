import { Plain } from "./shared/errors.js";
/** @errorCategory({@link Plain}) */
export enum E { A }
