import { chainErr } from "errchain";
import { Gyro } from "./shared/errors.js";
chainErr(Promise.resolve(1), Gyro.Init);
