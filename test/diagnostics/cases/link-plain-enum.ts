import { chain } from "errchain";
import { Spi } from "./shared/errors.js";
enum Plain { A }
@errorCategory(Plain)
enum E { A }
chain(Spi.Bus, E.A);
