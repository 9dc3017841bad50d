import { chain } from "errchain";
import { Gyro, Spi } from "./shared/errors.js";
const cause = [Spi.Bus].reverse()[0]!;
chain(cause, Gyro.Init);
