import { chain } from "errchain";
import * as errors from "./shared/errors.js";
chain(errors.Gyro.Init, errors.Spi.Bus);
