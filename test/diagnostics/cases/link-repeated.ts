import { Spi, Spi as Again } from "./shared/errors.js";
@errorCategory([Spi, Again])
export enum E { A }
