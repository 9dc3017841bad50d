import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { Lines } from "./lines.js";
import type { RewrittenText } from "./position-map.js";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

/** The map from the expanded text to the user's, with an entry for each token. */
export function sourceMapOf({ source, text, map }: RewrittenText, fileName: string): SourceMap {
  const sourceLines = new Lines(source);
  const mappings = text.split("\n").map((): SourceMapSegment[] => []);
  let line = 0;
  let lineStart = 0;
  for (const segment of map.segments) {
    for (const token of text.slice(segment.start, segment.end).matchAll(/\n|[\w$]+|\S/g)) {
      const offset = segment.start + token.index;
      if (token[0] === "\n") {
        line++;
        lineStart = offset + 1;
        continue;
      }
      if (segment.isDead) continue;
      const origin = sourceLines.positionOf(segment.source.start + (segment.isCopy ? token.index : 0));
      mappings[line]!.push([offset - lineStart, 0, origin.line, origin.column]);
    }
  }
  return { version: 3, sources: [fileName], sourcesContent: [source], names: [], mappings: encode(mappings) };
}

/** Finds the expansion behind an entry of a map's `sources`. */
export type ExpansionOfSource = (source: string, index: number) => RewrittenText | undefined;

function retargetMap(json: string, expansionOf: ExpansionOfSource): string {
  const sourceMap = JSON.parse(json) as SourceMap;
  const targets = sourceMap.sources.map((source, index) => {
    const expansion = expansionOf(source, index);
    if (expansion && sourceMap.sourcesContent) sourceMap.sourcesContent[index] = expansion.source;
    return (
      expansion && { map: expansion.map, from: new Lines(expansion.text), to: new Lines(expansion.source) }
    );
  });
  // Coverage tools would count the user's lines as not run where a dead copy of them is mapped.
  const isLive = (entry: SourceMapSegment): boolean => {
    const target = entry.length === 1 ? undefined : targets[entry[1]];
    return !target?.map.segmentAt(target.from.offsetOf(entry[2]!, entry[3]!)).isDead;
  };
  const mappings = decode(sourceMap.mappings).map((line) => line.filter(isLive));
  for (const entry of mappings.flat()) {
    if (entry.length === 1) continue;
    const target = targets[entry[1]];
    if (!target) continue;
    const { line, column } = target.to.positionOf(
      target.map.toSource(target.from.offsetOf(entry[2], entry[3])),
    );
    entry[2] = line;
    entry[3] = column;
  }
  return JSON.stringify({ ...sourceMap, mappings: encode(mappings) });
}

const INLINE_MAP = "//# sourceMappingURL=data:application/json;base64,";

export const inlineMapComment = (json: string): string => INLINE_MAP + Buffer.from(json).toString("base64");

/** An emitted file, with the source map that it is or ends in pointed at the user's text. */
export function retargetOutput(fileName: string, content: string, expansionOf: ExpansionOfSource): string {
  if (fileName.endsWith(".map")) return retargetMap(content, expansionOf);
  const lastLine = content.trimEnd().lastIndexOf("\n") + 1;
  if (!content.startsWith(INLINE_MAP, lastLine)) return content;
  const json = Buffer.from(content.slice(lastLine + INLINE_MAP.length), "base64").toString();
  return content.slice(0, lastLine) + inlineMapComment(retargetMap(json, expansionOf));
}
