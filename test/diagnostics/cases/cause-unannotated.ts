import { chain } from "errchain";
import { Gyro, Spi } from "./shared/errors.js";
const cause = Spi.Bus;
chain(cause, Gyro.Init);
