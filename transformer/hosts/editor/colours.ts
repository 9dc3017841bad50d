// The colours that an editor gives to names by their meaning. The editor's own service loses each member that
// follows a decorator.
import type ts from "typescript";
import type { Shadow } from "./shadow.js";

type Colours = Pick<ts.LanguageService, "getEncodedSemanticClassifications">;

export function colourMethods(editor: Colours, shadow: Shadow): Colours {
  return {
    getEncodedSemanticClassifications(fileName, asked, format): ts.Classifications {
      const service = shadow.update() ? shadow.service : editor;
      const expansion = shadow.find(fileName)?.expansion;
      if (!expansion) return service.getEncodedSemanticClassifications(fileName, asked, format);

      const { text, map } = expansion;
      const all = service.getEncodedSemanticClassifications(
        fileName,
        { start: 0, length: text.length },
        format,
      );
      const byStart = new Map<number, number[]>();
      for (let index = 0; index < all.spans.length; index += 3) {
        const [offset, length, kind] = all.spans.slice(index, index + 3) as [number, number, number];
        const start = map.toSource(offset);
        const isAsked = start + length > asked.start && start < asked.start + asked.length;
        if (isAsked && map.toExpanded(start) === offset) byStart.set(start, [start, length, kind]);
      }
      return { ...all, spans: [...byStart].sort(([a], [b]) => a - b).flatMap(([, triple]) => triple) };
    },
  };
}
