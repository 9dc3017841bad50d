import { tryChain } from "errchain";
import { Gyro, state } from "./shared/errors.js";
tryChain(state.code, Gyro.Init);
