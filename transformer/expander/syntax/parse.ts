import type ts from "typescript";
import type { Compiler } from "./compiler.js";
import { blanked } from "../text/literal.js";
import { CORE, errchainImport } from "./imports.js";
import { allNodes } from "./nodes.js";
import { scanAnnotation, scanEnumBody, type Annotation } from "./scan.js";
import { Scopes } from "./scopes.js";

/** A decorator that was blanked for the parser. */
export interface Decorator extends Annotation {
  /** `error` or `errorCategory` however it was imported; for any other, the name as written. */
  readonly meaning: string;
  readonly isImported: boolean;
}

export const meaningOf = (annotation: Annotation | Decorator): string =>
  "meaning" in annotation ? annotation.meaning : annotation.name;

export interface ParsedFile {
  /** The tree of the source with its annotations blanked. Offsets are the source's own. */
  readonly file: ts.SourceFile;
  readonly nodes: readonly ts.Node[];
  readonly scopes: Scopes;
  /** In source order. */
  readonly decorators: readonly Decorator[];
}

function findDecorators(ts: Compiler, { file, nodes, scopes }: ParsedFile): Decorator[] {
  const found: Decorator[] = [];
  const identify = (annotation: Annotation, from: ts.Node): Decorator => {
    const imported = errchainImport(ts, scopes, annotation.name.split("."), from);
    const isImported =
      imported?.module === CORE && (imported.name === "error" || imported.name === "errorCategory");
    return { ...annotation, meaning: isImported ? imported.name : annotation.name, isImported };
  };
  for (const node of nodes) {
    if (ts.isEnumDeclaration(node) && file.text[node.members.pos - 1] === "{") {
      for (const annotation of scanEnumBody(ts, file.text, node.members.pos))
        found.push(identify(annotation, node));
    } else if (ts.isDecorator(node) && file.text[node.getStart()] === "@") {
      const decorator = identify(scanAnnotation(ts, file.text, node.getStart()), node);
      const hasOurName = decorator.meaning === "error" || decorator.meaning === "errorCategory";
      const isUndeclared =
        decorator.meaning === "errorCategory" && scopes.lookup(decorator.name, node).length === 0;
      if (decorator.isImported || isUndeclared || (hasOurName && ts.isEnumDeclaration(node.parent)))
        found.push(decorator);
    }
  }
  return found;
}

function withoutOverlaps(decorators: Decorator[]): Decorator[] {
  let end = 0;
  return decorators
    .sort((a, b) => a.start - b.start)
    .filter((decorator) => {
      if (decorator.start < end) return false;
      end = decorator.end;
      return true;
    });
}

function masked(source: string, decorators: readonly Decorator[]): string {
  let text = "";
  for (const { start, end } of decorators)
    text += source.slice(text.length, start) + blanked(source.slice(start, end));
  return text + source.slice(text.length);
}

/**
 * Parses a file in either spelling. The parser says where the enums are, so text in strings and comments
 * is never taken for an annotation. A decorator on a member can hide later enums from it, hence the loop.
 */
export function parseFile(ts: Compiler, source: string, fileName: string): ParsedFile {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  let decorators: Decorator[] = [];
  for (;;) {
    const file = ts.createSourceFile(fileName, masked(source, decorators), options, true);
    const nodes = allNodes(file);
    const parsed = { file, nodes, scopes: new Scopes(ts, nodes), decorators };
    const found = file.text.includes("@") ? findDecorators(ts, parsed) : [];
    const all = withoutOverlaps([...decorators, ...found]);
    if (all.length <= decorators.length) return parsed;
    decorators = all;
  }
}
