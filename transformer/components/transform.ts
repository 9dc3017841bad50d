// Vue and Svelte components. Their scripts are expanded in place, before the framework's compiler parses them.
import { transformFile, type TransformedFile } from "../expanded-file/transform-file.js";
import type { Expansion } from "../expander/index.js";
import { sourceMapOf } from "../expander/text/source-map.js";
import type { PluginOptions } from "../project/plugin-options.js";
import { withoutByteOrderMark } from "../system/read-text.js";
import { findScripts, scriptsAlone, type Script } from "./scripts.js";

export const COMPONENT_FILE = /\.(?:vue|svelte)$/;
export const isComponent = (file: string): boolean => COMPONENT_FILE.test(file);

/** Generated code gets no lines of its own, as the frameworks' source maps and messages count the lines they see. */
function withMarkup({ source, text, map }: Expansion, component: string): string {
  const pieces = map.segments.map((segment) => {
    const piece = text.slice(segment.start, segment.end);
    if (!segment.isCopy) return piece.replaceAll("\n", " ");
    const isVerbatim = source.startsWith(piece, segment.source.start);
    return isVerbatim ? component.slice(segment.source.start, segment.source.start + piece.length) : piece;
  });
  return pieces.join("");
}

/**
 * Vue moves an enum out of a lone `<script setup>` and leaves its definition behind, to be run again by each
 * instance. Beside a plain script it moves nothing.
 */
function hoistingGuard(component: string, scripts: readonly Script[]): string {
  const [{ start, end, isSetup, language }] = scripts as [Script];
  const hasCategory = component.slice(start, end).includes("errorCategory");
  return scripts.length === 1 && isSetup && hasCategory ? `\n<script lang="${language}">;</script>\n` : "";
}

export function expandComponent(source: string, file: string, options: PluginOptions): TransformedFile {
  const component = withoutByteOrderMark(source);
  const scripts = findScripts(component, file);
  const language = scripts[0]?.language;
  const result = transformFile(scriptsAlone(component, scripts), file, { ...options, language });
  if (!result.expansion) return { ...result, code: source };
  const code = withMarkup(result.expansion, component) + hoistingGuard(component, scripts);
  const expansion = { ...result.expansion, source: component, text: code };
  const { diagnostics, configFiles, missingFiles } = result;
  return { code, map: sourceMapOf(expansion, file), diagnostics, expansion, configFiles, missingFiles };
}
