import { Spi } from "./shared/errors.js";
@errorCategory(Spi
export enum E { A }
