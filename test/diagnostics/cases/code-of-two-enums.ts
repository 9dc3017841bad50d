import { fail } from "errchain";
import { Gyro, Spi } from "./shared/errors.js";
fail(Math.random() > 0.5 ? Spi.Bus : Spi.Timeout);
fail(Math.random() > 0.5 ? Spi.Bus : (Gyro.Init as number));
