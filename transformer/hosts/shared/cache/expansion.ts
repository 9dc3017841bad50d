import type { ExpandOptions } from "../../../expander/context.js";
import { expand, type Expansion } from "../../../expander/index.js";
import { PositionMap } from "../../../expander/text/position-map.js";
import type { Parser } from "../find-typescript.js";
import { cached } from "./index.js";

/** An expansion by way of the disk cache. A hit loads no parser. */
export function cachedExpansion(
  parser: Parser,
  source: string,
  fileName: string,
  options: ExpandOptions,
): Expansion | undefined {
  const stored = cached("expansion", [parser.id, fileName, options, source], () => {
    const expansion = expand(parser.load(), source, fileName, options);
    return expansion && { ...expansion, source: undefined, map: expansion.map.segments };
  });
  return stored && { ...stored, source, map: new PositionMap(stored.map) };
}
