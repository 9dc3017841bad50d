import { fail } from "errchain";
import { state } from "./shared/errors.js";
fail(state.code);
