import { Spi } from "./shared/errors.js";
@errorCategory({ links: Spi })
export enum E { A }
