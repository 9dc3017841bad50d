// What a fix may ask about. Edits are made on the tree of the user's text, and types come from the expanded program.
import type ts from "typescript";
import type { Compiler } from "../../../expander/syntax/compiler.js";
import { allNodes, spanOf } from "../../../expander/syntax/nodes.js";
import { parseFile, type ParsedFile } from "../../../expander/syntax/parse.js";
import type { Span } from "../../../expander/text/span.js";
import type { Shadow } from "../shadow.js";

export interface UserFile extends ParsedFile {
  readonly source: string;
}

const isAt = (found: Span, wanted: Span): boolean => found.start === wanted.start && found.end === wanted.end;

/** One error, and the program around it. */
export class Site {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly file: UserFile;
  readonly code: number;
  /** The innermost node that covers the error. */
  readonly node: ts.Node;
  #expandedNodes: readonly ts.Node[] | undefined;

  constructor(
    readonly ts: Compiler,
    readonly shadow: Shadow,
    { file, code, start, length }: ts.DiagnosticWithLocation,
    readonly preferences: ts.UserPreferences,
  ) {
    this.program = shadow.service.getProgram()!;
    this.checker = this.program.getTypeChecker();
    this.file = this.userFile(file.fileName);
    this.code = code;
    const covers = (node: ts.Node): boolean => start + length <= node.end && node.getStart() <= start;
    this.node = this.file.nodes.findLast(covers) ?? this.file.file;
  }

  userFile(fileName: string): UserFile {
    const source = this.shadow.find(fileName)?.expansion.source ?? this.program.getSourceFile(fileName)!.text;
    return { ...parseFile(this.ts, source, fileName), source };
  }

  /** What the checker reads in place of a node of the error's file. */
  checked(node: ts.Node): ts.Node | undefined {
    const { fileName } = this.file.file;
    const map = this.shadow.find(fileName)?.expansion.map;
    const wanted = spanOf(node);
    const standsForIt = (candidate: ts.Node): boolean => {
      const span = spanOf(candidate);
      return isAt(map?.spanToSource(span) ?? span, wanted) && !map?.segmentAt(span.start).isUnchecked;
    };
    this.#expandedNodes ??= allNodes(this.program.getSourceFile(fileName)!);
    return this.#expandedNodes.find((candidate) => candidate.kind === node.kind && standsForIt(candidate));
  }

  typeOf(node: ts.Node): ts.Type | undefined {
    const checked = this.checked(node);
    return checked && this.checker.getTypeAtLocation(checked);
  }

  /** The cases of a union, or the type alone. A type parameter stands for its constraint. */
  casesOf(type: ts.Type | undefined): readonly ts.Type[] {
    const known = type && (this.checker.getBaseConstraintOfType(type) ?? type);
    if (!known) return [];
    return known.isUnion() ? known.types : [known];
  }

  propertyOf(type: ts.Type, name: string): ts.Type | undefined {
    const property = type.getProperty(name);
    return property && this.checker.getTypeOfSymbol(property);
  }

  /** For each failure among a type's cases, its codes: members of enums, or `number` for a `DynError`. */
  kindsOf(type: ts.Type | undefined): ts.Type[] {
    return this.casesOf(type).flatMap((each) => this.casesOf(this.propertyOf(each, "~kind")));
  }

  hasSuccess(type: ts.Type | undefined): boolean {
    return this.casesOf(type).some((each) => !each.getProperty("~kind"));
  }

  /** The enum that declares a member's type. An enum of one member has that member's type. */
  enumOf(type: ts.Type): ts.EnumDeclaration | undefined {
    return this.ts.findAncestor(type.getSymbol()?.valueDeclaration, this.ts.isEnumDeclaration);
  }

  enumsOf(types: readonly ts.Type[]): ts.EnumDeclaration[] {
    return [...new Set(types.flatMap((type) => this.enumOf(type) ?? []))];
  }
}
