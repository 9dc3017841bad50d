import { chain, fail } from "errchain";
import { Gyro, Spi } from "./shared/errors.js";
chain(fail(Gyro.Init, Gyro), Spi.Bus, Spi);
