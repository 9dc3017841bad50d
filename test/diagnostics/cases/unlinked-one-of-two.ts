import { chain, type ChainError } from "errchain";
import { Gyro, Spi } from "./shared/errors.js";
declare const either: ChainError<Spi | Gyro>;
chain(either, Gyro.Init);
