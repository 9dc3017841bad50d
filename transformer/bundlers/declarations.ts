// Declaration generators read the files on disk, and so publish a category as a plain enum. This finds those.
import path from "node:path";
import type ts from "typescript";
import { transformFile } from "../expanded-file/transform-file.js";
import { isExpandable, mayUseErrchain } from "../expander/text/file-kinds.js";
import { classicCompiler } from "../project/find-typescript.js";
import { readText } from "../system/read-text.js";
import { filesUnder } from "./outputs.js";

export interface Declarations {
  readonly file: string;
  readonly text: string;
}

interface Enum {
  readonly name: string;
  readonly members: readonly string[];
  /** Whether the namespace that makes it a category stands beside it. */
  readonly hasLinks: boolean;
}

/** The expanded text of each module that this process has bundled, by path. */
export const bundledExpansions = new Map<string, string>();

function enumsIn(text: string, file: string): Enum[] {
  if (!/\benum\s/.test(text)) return [];
  const ts = classicCompiler(path.dirname(file));
  const statementsOf = ({ body }: ts.ModuleDeclaration): readonly ts.Statement[] => {
    if (body && ts.isModuleDeclaration(body)) return [body];
    return body && ts.isModuleBlock(body) ? body.statements : [];
  };
  const isLinks = (node: ts.Node): boolean => ts.isTypeAliasDeclaration(node) && node.name.text === "$Links";
  const enumsAmong = (statements: readonly ts.Statement[]): Enum[] => {
    const namespaces = statements.filter(ts.isModuleDeclaration);
    const linked = namespaces.filter((node) => statementsOf(node).some(isLinks)).map(({ name }) => name.text);
    const own = statements.filter(ts.isEnumDeclaration).map(({ name, members }) => ({
      name: name.text,
      members: members.map((member) => (member.name as ts.Identifier).text),
      hasLinks: linked.includes(name.text),
    }));
    return [...own, ...namespaces.flatMap((node) => enumsAmong(statementsOf(node)))];
  };
  return enumsAmong(ts.createSourceFile(file, text, ts.ScriptTarget.Latest).statements);
}

/** A bundler of declarations tells namesakes apart as `Name$1` or `Name_2`. */
const unnumbered = (name: string): string => name.replace(/[$_]\d+$/, "");

/** A parser drops the members after a decorator, so some may be missing. */
const standsFor = (published: Enum, category: Enum): boolean =>
  [published.name, unnumbered(published.name)].includes(category.name) &&
  published.members.every((member) => category.members.includes(member));

/** The expansions that may hold these names. A generator also takes files that no bundle does. */
function* expansionsNaming(names: readonly string[]): Generator<[file: string, text: string]> {
  const hasName = (text: string): boolean => names.some((name) => text.includes(name));
  yield* [...bundledExpansions].filter(([, text]) => hasName(text));
  for (const file of filesUnder(process.cwd())) {
    const source = isExpandable(file) && !bundledExpansions.has(file) ? (readText(file) ?? "") : "";
    if (!mayUseErrchain(source) || !hasName(source)) continue;
    try {
      yield [file, transformFile(source, file).code];
    } catch {
      // Its tsconfig is broken, so it is no part of this build.
    }
  }
}

/** The message for declarations in which a category is a plain enum; `undefined` where they are right. */
export function describeWrongDeclarations(outputs: readonly Declarations[]): string | undefined {
  const plain = outputs.flatMap(({ file, text }) =>
    enumsIn(text, file)
      .filter(({ hasLinks }) => !hasLinks)
      .map((found) => ({ ...found, file })),
  );
  if (plain.length === 0) return undefined;
  const expansions = [...expansionsNaming(plain.map(({ name }) => unnumbered(name)))];
  const categories = expansions.flatMap(([file, text]) => enumsIn(text, file)).filter((e) => e.hasLinks);
  const wrong = plain.filter((published) => categories.some((category) => standsFor(published, category)));
  if (wrong.length === 0) return undefined;
  return [
    "errchain: these declarations were made from unexpanded source, and give a category as a plain enum:",
    ...wrong.map(({ file, name }) => `  ${path.relative(process.cwd(), file)}: ${name}`),
    'Let "errchain build" write the declarations, with "emitDeclarationOnly" in tsconfig. Then publish those, ' +
      "or have this tool bundle them. See node_modules/errchain/docs/libraries.md.",
  ].join("\n");
}
