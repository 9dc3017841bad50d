import type ts from "typescript";
import type { Compiler } from "./syntax/compiler.js";
import { docCommentsIn } from "./syntax/doc-comment.js";
import { findModifier } from "./syntax/nodes.js";
import { stringLiteral } from "./text/literal.js";

const EMIT = "errchain/emit";
export const GENERATED_PREFIX = "__errchain";

/** The imports and fresh names of generated code. */
export class GeneratedNames {
  private readonly prefix: string;
  private readonly usesRequire: boolean;
  private readonly named = new Set<string>();
  private readonly whole = new Map<string, string>();
  private namesMade = 0;

  constructor(
    private readonly ts: Compiler,
    private readonly file: ts.SourceFile,
    needsRequire: boolean,
  ) {
    let prefix = `${GENERATED_PREFIX}_`;
    while (file.text.includes(prefix)) prefix += "_";
    this.prefix = prefix;
    const isRequire = (node: ts.Node): boolean =>
      (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) ||
      (ts.isExportAssignment(node) && !!node.isExportEquals);
    const isModuleSyntax = (node: ts.Node): boolean =>
      (ts.isImportDeclaration(node) && !node.importClause?.isTypeOnly) ||
      (ts.isEnumDeclaration(node) && !!findModifier(ts, node, ts.SyntaxKind.ExportKeyword));
    this.usesRequire =
      needsRequire ||
      (!file.statements.some(isModuleSyntax) &&
        (file.fileName.endsWith(".cts") || file.statements.some(isRequire)));
  }

  fresh(purpose: string): string {
    return `${this.prefix}${purpose}${++this.namesMade}`;
  }

  /** An expression for an export of `errchain/emit`. */
  value(name: string): string {
    if (this.usesRequire) return `${this.module(EMIT)}.${name}`;
    this.named.add(name);
    return this.prefix + name;
  }

  type(name: string): string {
    return `import("${EMIT}").${name}`;
  }

  /** An expression for a whole module. */
  module(module: string): string {
    const name = this.whole.get(module) ?? this.fresh("module");
    this.whole.set(module, name);
    return name;
  }

  /** The import statements, on one line, and where they go. */
  header(): { at: number; text: string } {
    const statements = [...this.whole].map(([module, name]) =>
      this.usesRequire
        ? `import ${name} = require(${stringLiteral(module)}); `
        : `import * as ${name} from ${stringLiteral(module)}; `,
    );
    const specifiers = [...this.named].map((name) => `${name} as ${this.prefix}${name}`);
    if (specifiers.length > 0) statements.unshift(`import { ${specifiers.join(", ")} } from "${EMIT}"; `);
    return { at: this.headerOffset(), text: statements.join("") };
  }

  /** After the shebang, directives and pragmas, which must stay first, and before the first statement's own docs. */
  private headerOffset(): number {
    const { ts, file } = this;
    const first = file.statements.find(
      (node) => !(ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)),
    );
    if (!first) return file.end;
    const start = first.getStart();
    const docs = docCommentsIn(file.text, { start: first.pos, end: start }).at(-1);
    const isOwn =
      docs && !ts.isImportDeclaration(first) && !/@jsx|@ts-|\/\/\//.test(file.text.slice(docs.start, start));
    return isOwn ? docs.start : start;
  }
}
