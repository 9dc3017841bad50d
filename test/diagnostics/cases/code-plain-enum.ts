import { fail } from "errchain";
enum Plain { A }
fail(Plain.A);
