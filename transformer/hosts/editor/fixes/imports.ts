// The name under which a file reaches an export, and the edits that import it where the file has none.
import type ts from "typescript";
import type { Compiler } from "../../../expander/syntax/compiler.js";
import { CORE, importOf } from "../../../expander/syntax/imports.js";
import { isValueReference } from "../../../expander/syntax/nodes.js";
import type { Edit, Layout } from "./layout.js";
import type { UserFile } from "./site.js";

export interface Export {
  readonly module: string;
  readonly name: string;
  readonly meaning: "value" | "type";
}

interface Added extends Export {
  readonly local: string;
}

type Binding = ts.ImportSpecifier | ts.NamespaceImport | ts.ImportEqualsDeclaration;

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

const specifierText = ({ name, local, meaning }: Added): string =>
  `${meaning === "type" ? "type " : ""}${name}${local === name ? "" : ` as ${local}`}`;

const valuesFirstByName = (a: Export, b: Export): number =>
  Number(a.meaning === "type") - Number(b.meaning === "type") || a.name.localeCompare(b.name);

const packagesFirst = (a: string, b: string): number =>
  Number(a.startsWith(".")) - Number(b.startsWith(".")) || a.localeCompare(b);

export class Imports {
  readonly #added: Added[] = [];
  readonly #promoted = new Set<ts.ImportSpecifier>();

  constructor(
    private readonly ts: Compiler,
    private readonly user: UserFile,
    private readonly layout: Layout,
  ) {}

  /** One of errchain's functions. */
  core(name: string, from: ts.Node): string {
    return this.nameOf({ module: CORE, name, meaning: "value" }, from);
  }

  nameOf(wanted: Export, from: ts.Node): string {
    return this.#existing(wanted, from) ?? this.#add(wanted, from);
  }

  edits(): Edit[] {
    const promotions = [...new Set([...this.#promoted].map(({ parent }) => parent))];
    const modules = [...new Set(this.#added.map(({ module }) => module))].sort(packagesFirst);
    return [
      ...promotions.flatMap((list) => this.#promote(list)),
      ...modules.flatMap((each) => this.#import(each)),
    ];
  }

  #existing({ module, name, meaning }: Export, from: ts.Node): string | undefined {
    const { ts, user } = this;
    const isBinding = (node: ts.Node): node is Binding =>
      ts.isImportSpecifier(node) || ts.isNamespaceImport(node) || ts.isImportEqualsDeclaration(node);
    for (const binding of user.nodes.filter(isBinding)) {
      const imported = importOf(ts, binding);
      const local = binding.name.text;
      if (imported?.module !== module || user.scopes.lookup(local, from, meaning)[0] !== binding) continue;
      const isUsable = meaning === "type" || !imported.isTypeOnly;
      if (imported.name === undefined && isUsable) return `${local}.${name}`;
      if (imported.name !== name || !ts.isImportSpecifier(binding)) continue;
      if (!isUsable) this.#promoted.add(binding);
      return local;
    }
    return undefined;
  }

  #add(wanted: Export, from: ts.Node): string {
    const { ts, user } = this;
    const earlier = this.#added.find(({ module, name }) => module === wanted.module && name === wanted.name);
    if (earlier) return earlier.local;
    const isTaken = (name: string): boolean =>
      this.#added.some(({ local }) => local === name) ||
      user.scopes.lookup(name, from).length + user.scopes.lookup(name, from, "type").length > 0 ||
      user.nodes.some((node) => ts.isIdentifier(node) && node.text === name && isValueReference(ts, node));
    let local = wanted.name;
    for (let count = 2; isTaken(local); count++) local = `${wanted.name}${count}`;
    this.#added.push({ ...wanted, local });
    return local;
  }

  /** `import type { A, B }` becomes `import { A, type B }`. */
  #promote(list: ts.NamedImports): Edit[] {
    const upTo = (node: ts.Node, next: ts.Node): Edit => ({
      start: node.getStart(),
      end: next.getStart(),
      text: "",
    });
    const isPromoted = (element: ts.ImportSpecifier): boolean => this.#promoted.has(element);
    if (!list.parent.isTypeOnly)
      return list.elements.filter(isPromoted).map((each) => upTo(each, each.propertyName ?? each.name));
    const others = list.elements.filter((element) => !isPromoted(element));
    return [upTo(list.parent, list), ...others.map((element) => insertion(element.getStart(), "type "))];
  }

  #import(module: string): Edit[] {
    const { ts, user, layout } = this;
    const added = this.#added.filter((each) => each.module === module).sort(valuesFirstByName);
    const list = user.nodes
      .filter(ts.isNamedImports)
      .find(({ parent, elements }) => !parent.isTypeOnly && importOf(ts, elements[0])?.module === module);
    if (!list) return [this.#declaration(module, added)];
    const last = list.elements.at(-1)!;
    return added.map((each) => {
      const follows = (element: ts.ImportSpecifier): boolean =>
        element.isTypeOnly === (each.meaning === "type")
          ? element.name.text.localeCompare(each.name) > 0
          : element.isTypeOnly;
      const next = list.elements.find(follows);
      return next
        ? insertion(next.getStart(), specifierText(each) + layout.separatorAt(next))
        : insertion(last.end, layout.separatorAt(last) + specifierText(each));
    });
  }

  #declaration(module: string, added: readonly Added[]): Edit {
    const { ts, user, layout } = this;
    const { statements } = user.file;
    const isDirective = (node: ts.Node): boolean =>
      ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
    const body = statements.findIndex((node) => !ts.isImportDeclaration(node) && !isDirective(node));
    const previous = statements.slice(0, body < 0 ? undefined : body).at(-1);
    const model = previous?.getText() ?? '";';

    const isTypeOnly = added.every(({ meaning }) => meaning === "type");
    const names = added.map((each) => specifierText(isTypeOnly ? { ...each, meaning: "value" } : each));
    const quoted = model.includes("'") && !module.includes("'") ? `'${module}'` : JSON.stringify(module);
    const end = model.endsWith(";") ? ";" : "";
    const text = `import ${isTypeOnly ? "type " : ""}{ ${names.join(", ")} } from ${quoted}${end}`;

    const after = previous
      ? (ts.getTrailingCommentRanges(user.source, previous.end)?.at(-1)?.end ?? previous.end)
      : this.#endOfHeader();
    return after === undefined
      ? insertion(0, text + layout.newLine)
      : insertion(after, layout.newLine + text);
  }

  /** The comments that must stay first. The others belong to the first statement. */
  #endOfHeader(): number | undefined {
    const { ts } = this;
    const { source } = this.user;
    const isHeader = ({ pos, end }: ts.CommentRange): boolean =>
      source.startsWith("///", pos) || /^\r?\n\r?\n/.test(source.slice(end));
    return ts.getLeadingCommentRanges(source, 0)?.findLast(isHeader)?.end ?? ts.getShebang(source)?.length;
  }
}
