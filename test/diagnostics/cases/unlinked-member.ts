import { chain } from "errchain";
import { Gyro, Spi } from "./shared/errors.js";
chain(Gyro.Init, Spi.Bus);
