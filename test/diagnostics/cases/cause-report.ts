import { chainErr } from "errchain";
import { required } from "errchain/report";
import { Gyro } from "./shared/errors.js";
chainErr(required(1, "one"), Gyro.Init);
