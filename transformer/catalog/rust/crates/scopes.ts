// From a crate's root file to its tree of scopes, less what `cfg` leaves out.
import { existsSync } from "node:fs";
import path from "node:path";
import { attributesIn, ownConditions } from "../syntax/attributes.js";
import { firstOpen, mayHold, type Condition } from "../syntax/conditions.js";
import { Fault, unreadable } from "../syntax/fault.js";
import { MOST_NESTING, tooDeep } from "../syntax/limits.js";
import { stringOf } from "../syntax/literals.js";
import { readCode, type Span } from "../syntax/span.js";
import { callsIn, statementsIn, type Kind, type Statement } from "../syntax/statements.js";
import { tokensIn } from "../syntax/tokens.js";
import { Syntax } from "../syntax/tree.js";
import { branchesOf } from "./branch-macros.js";
import { Item } from "./item.js";
import type { Contents, Crate, Scope } from "./model.js";
import { foldersBeside, locationsOf, type Folders } from "./module-files.js";
import { firstExisting, readTakenIn } from "./taken-in.js";

/** Where a list of items stands. */
interface Setting {
  readonly scope: Scope;
  readonly contents: Contents;
  readonly folders: Folders;
  readonly conditions: readonly Condition[];
  /** The files being read, to stop at one that takes itself in. */
  readonly files: readonly string[];
  readonly depth: number;
  /** The macros of which the scope has a call. */
  readonly called: Set<string>;
  readonly wantsOnlyCalls?: boolean;
}

const MAY_HIDE_A_CATEGORY = /ErrorCategory|\bmod\s+\w+\s*;/;
const MAY_DECLARE = /\b(?:enum|impl|mod|macro_rules|include|cfg_if|cfg_select)\b/;
const HAS_CONDITION = /\[\s*(?:cfg|test)/;
/** No path that matters ends in one of these, and none makes a category. */
const NEVER_NEEDED = new Set<Kind>(["fn", "let", "inner attribute", "other"]);

function newScope(
  own: Omit<Scope, "contents">,
  { folders, conditions, depth }: Pick<Setting, "folders" | "conditions" | "depth">,
  code: () => Span,
): Scope {
  let contents: Contents | undefined;
  const scope: Scope = {
    ...own,
    contents() {
      if (contents) return contents;
      contents = { items: [], scopes: [], faults: [] };
      try {
        readItems(code(), {
          scope,
          contents,
          folders,
          conditions,
          files: own.files,
          depth,
          called: new Set(),
        });
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        contents.faults.push(error);
      }
      return contents;
    },
  };
  return scope;
}

function moduleScopes({ name, prelude, span, tokens }: Statement, setting: Setting): Scope[] {
  const { scope: parent, files } = setting;
  const body = tokens.find(({ kind }) => kind === "{")?.inside;
  const attributes = attributesIn(prelude, parent.crate.configuration);
  return locationsOf(setting.folders, name, attributes, body !== undefined).flatMap((location) => {
    const conditions = [...setting.conditions, ...location.conditions];
    const within = { ...setting, folders: location.folders, conditions };
    const own = { crate: parent.crate, parent, path: [...parent.path, name], isBlock: false, files };
    if (body) return [newScope(own, within, () => body)];
    const file = firstExisting(location.files);
    // A build in which a missing file is needed does not exist.
    if (!file && firstOpen(conditions)) return [];
    const code = (): Span => readTakenIn(span, location.files, files);
    return [newScope({ ...own, files: file ? [...files, file] : files }, within, code)];
  });
}

function blockScope(code: Span, { kind, name }: Statement, setting: Setting): Scope {
  const { scope: parent, files } = setting;
  const scopePath = kind === "fn" ? [...parent.path, name] : parent.path;
  return newScope(
    { crate: parent.crate, parent, path: scopePath, isBlock: true, files },
    setting,
    () => code,
  );
}

/** One call of a macro tells as much as many, unless it is given a category. */
function noteCall(call: Statement, { scope, contents, conditions, called }: Setting): void {
  if (called.has(call.name) && !call.span.text.includes("ErrorCategory")) return;
  called.add(call.name);
  contents.items.push(new Item(call, scope, conditions));
}

/** Gives a scope to a block that may declare a category. Of any other, only the macros that it calls can matter. */
function readBlock(code: Span, statement: Statement, setting: Setting): Scope[] {
  const { text } = code;
  if (MAY_DECLARE.test(text)) {
    const scope = blockScope(code, statement, setting);
    setting.contents.scopes.push(scope);
    return [scope];
  }
  if (HAS_CONDITION.test(text)) readItems(code, { ...setting, wantsOnlyCalls: true });
  else if (text.includes("!")) for (const call of callsIn(code)) noteCall(call, setting);
  // It is read if a discriminant asks for one of its constants.
  return statement.kind === "impl" && text.includes("const") ? [blockScope(code, statement, setting)] : [];
}

function innerScopes(statement: Statement, setting: Setting): Scope[] {
  const { kind, tokens } = statement;
  if (kind === "macro" || kind === "use" || kind === "inner attribute") return [];
  if (kind === "mod") {
    const modules = moduleScopes(statement, setting);
    setting.contents.scopes.push(...modules);
    return modules;
  }
  const isGivenToMacro = (index: number): boolean =>
    tokens[index - 1]?.kind === "!" && tokens[index - 2]?.kind === "word";
  const groups = tokens.filter((token, index) => token.isGroup && !isGivenToMacro(index));
  return groups.flatMap(({ inside }) => readBlock(inside, statement, setting));
}

function includedBy({ name, tokens }: Statement): string | undefined {
  const [argument] = name === "include" ? tokensIn(tokens.at(-1)!.inside) : [];
  if (argument?.kind !== "literal") return undefined;
  const written = stringOf(Syntax.of(argument, "", ";").descendants("String", "RawString")[0]);
  return written && path.resolve(path.dirname(argument.file), written);
}

/** Reads the items of a macro that only passes items on, and says whether it was one. */
function readThroughMacro(call: Statement, setting: Setting): boolean {
  const target = includedBy(call);
  if (target) {
    if (!existsSync(target) && firstOpen(setting.conditions)) return true;
    const code = readTakenIn(call.span, [target], setting.files);
    readItems(code, { ...setting, folders: foldersBeside(target), files: [...setting.files, code.file] });
    return true;
  }
  const branches = branchesOf(call, setting.scope.crate.configuration);
  for (const { body, conditions } of branches ?? [])
    readItems(body, { ...setting, conditions: [...setting.conditions, ...conditions] });
  return branches !== undefined;
}

/** A category or a module that is misspelt, or that a missing `;` or `}` has made part of something else. */
function isGarbled({ kind, prelude, span, tokens }: Statement): boolean {
  if (kind !== "enum" && kind !== "mod" && tokens.some(({ text }) => text === "enum" || text === "mod"))
    return MAY_HIDE_A_CATEGORY.test(prelude.text + span.text);
  return kind === "other" && tokensIn(prelude).some(({ text }) => /^\[\s*derive\b.*ErrorCategory/.test(text));
}

function readItem(statement: Statement, around: Setting): void {
  const { kind, prelude, span } = statement;
  const { scope, contents } = around;
  const own = ownConditions(prelude, scope.crate.configuration);
  if (!mayHold(own)) return;
  const setting = own.length === 0 ? around : { ...around, conditions: [...around.conditions, ...own] };
  if (isGarbled(statement)) contents.faults.push(unreadable(span));
  if (kind === "call") {
    if (!readThroughMacro(statement, setting)) noteCall(statement, setting);
    return;
  }
  const inner = innerScopes(statement, setting);
  if (NEVER_NEEDED.has(kind) || around.wantsOnlyCalls) return;
  contents.items.push(new Item(statement, scope, around.conditions, inner));
}

/** Brackets or quotes that do not pair stop the import only where a category may be lost. */
function readableStatements(code: Span): Statement[] {
  try {
    return statementsIn(code);
  } catch (error) {
    if (error instanceof Fault && !MAY_HIDE_A_CATEGORY.test(code.text)) return [];
    throw error;
  }
}

function readItems(code: Span, around: Setting): void {
  if (around.depth > MOST_NESTING) {
    if (MAY_HIDE_A_CATEGORY.test(code.text)) throw tooDeep(code);
    return callsIn(code).forEach((call) => noteCall(call, around));
  }
  const statements = readableStatements(code);
  const own = statements
    .filter(({ kind }) => kind === "inner attribute")
    .flatMap(({ span }) => ownConditions(span, around.scope.crate.configuration));
  const setting = { ...around, conditions: [...around.conditions, ...own], depth: around.depth + 1 };
  if (mayHold(setting.conditions)) for (const statement of statements) readItem(statement, setting);
}

export function rootScope(crate: Crate, file: string, folders = foldersBeside(file)): Scope {
  const own = { crate, parent: undefined, path: [crate.name], isBlock: false, files: [file] };
  return newScope(own, { folders, conditions: [], depth: 0 }, () => readCode(file));
}
