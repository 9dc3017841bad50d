import { chain } from "errchain";
import { Gyro, Http } from "./shared/errors.js";
chain(Http.Default, Gyro.Init);
