import { Spi } from "./shared/errors.js";
@errorCategory(null, null, null, null, null, null, Spi)
export enum E { A }
