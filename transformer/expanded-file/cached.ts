import { cached } from "../cache/index.js";
import type { ExpandOptions } from "../expander/context.js";
import type * as Expander from "../expander/index.js";
import { PositionMap } from "../expander/text/position-map.js";
import type { Parser } from "../project/find-typescript.js";

/** An expansion by way of the disk cache. A hit loads neither the parser nor the expander. */
export function cachedExpansion(
  parser: Parser,
  source: string,
  fileName: string,
  options: ExpandOptions,
): Expander.Expansion | undefined {
  const stored = cached("expansion", [parser.id, fileName, options, source], () => {
    const { expand } = module.require("../expander/index.js") as typeof Expander;
    const expansion = expand(parser.load(), source, fileName, options);
    return expansion && { ...expansion, source: undefined, map: expansion.map.segments };
  });
  return stored && { ...stored, source, map: new PositionMap(stored.map) };
}
