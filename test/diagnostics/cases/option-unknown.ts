import { Spi } from "./shared/errors.js";
@errorCategory({ link: [Spi] })
export enum E { A }
