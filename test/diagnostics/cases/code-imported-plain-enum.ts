import { chain } from "errchain";
import { Plain, Spi } from "./shared/errors.js";
chain(Spi.Bus, Plain.A);
