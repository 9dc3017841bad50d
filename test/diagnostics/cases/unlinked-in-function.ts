import { chain } from "errchain";
export function f(): void {
  @errorCategory enum Low { "a b", C }
  @errorCategory enum High { A }
  chain(Low["a b"], High.A);
}
