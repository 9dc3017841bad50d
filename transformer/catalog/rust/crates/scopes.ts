// From a crate's root file to its tree of scopes, less what `cfg` leaves out.
import { existsSync } from "node:fs";
import path from "node:path";
import { conditionsOf, readAttribute, withAttributes, type Attributed } from "../syntax/attributes.js";
import { firstOpen, mayHold, type Condition } from "../syntax/conditions.js";
import { Fault, unreadable } from "../syntax/fault.js";
import { stringOf } from "../syntax/literals.js";
import { isTokenTree } from "../syntax/meta.js";
import { nameOf, segmentsOf, type Syntax } from "../syntax/tree.js";
import { branchesOf } from "./branch-macros.js";
import type { Contents, Crate, Scope } from "./model.js";
import { foldersBeside, locationsOf, type Folders } from "./module-files.js";
import { firstExisting, parseFile, parseTakenIn } from "./parse-files.js";

/** Where a list of items stands. */
interface Setting {
  readonly scope: Scope;
  readonly contents: Contents;
  readonly folders: Folders;
  readonly conditions: readonly Condition[];
  /** The files being read, to stop at one that takes itself in. */
  readonly files: readonly string[];
}

const MAY_HIDE_A_CATEGORY = /ErrorCategory|\bmod\s+\w+\s*[;{]/;
/** Nothing outside such an item depends on how it is read. */
const SELF_CONTAINED = /^(?:Function|Impl|Trait|Struct|Union|Static|ForeignMod|DeclarativeMacro)Item$|^Macro/;
/** Most blocks hold nothing that a category is made of, and are never read. */
const MAY_MATTER = /\b(?:enum|impl|const)\b|\w!/;

export const macroNameOf = (invocation: Syntax): string => segmentsOf(invocation.children[0]!.text).at(-1)!;

function newScope(
  own: Omit<Scope, "contents">,
  around: Pick<Setting, "folders" | "conditions">,
  read: (setting: Setting) => void,
): Scope {
  let contents: Contents | undefined;
  const scope: Scope = {
    ...own,
    contents() {
      if (contents) return contents;
      contents = { items: [], faults: [] };
      try {
        read({ ...around, scope, contents, files: own.files });
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        contents.faults.push(error);
      }
      return contents;
    },
  };
  return scope;
}

/** The parser lacks a little of Rust, so a mistake counts only where it may change a category. */
function isHarmful({ syntax }: Attributed, scope: Scope): boolean {
  if (MAY_HIDE_A_CATEGORY.test(syntax.text)) return true;
  return !scope.isBlock && !SELF_CONTAINED.test(syntax.kind) && syntax.fileText.includes("ErrorCategory");
}

function moduleScopes({ syntax, attributes }: Attributed, setting: Setting): Scope[] {
  const { scope: parent } = setting;
  const name = nameOf(syntax.child("BoundIdentifier"));
  const body = syntax.child("DeclarationList");
  return locationsOf(setting.folders, name, attributes, body !== undefined).flatMap((location) => {
    const within = { folders: location.folders, conditions: [...setting.conditions, ...location.conditions] };
    const own = { crate: parent.crate, parent, path: [...parent.path, name], isBlock: false };
    if (body) return [newScope({ ...own, files: setting.files }, within, (inner) => readItems(body, inner))];
    const file = firstExisting(location.files);
    // A build in which a missing file is needed does not exist.
    if (!file && firstOpen(within.conditions)) return [];
    const read = (inner: Setting): void =>
      readItems(parseTakenIn(syntax, location.files, setting.files), inner);
    return [newScope({ ...own, files: file ? [...setting.files, file] : setting.files }, within, read)];
  });
}

function blockScopes({ syntax }: Attributed, setting: Setting): Scope[] {
  const { scope: parent, files } = setting;
  const name = nameOf(syntax.child("BoundIdentifier"));
  const scopePath = name && syntax.kind === "FunctionItem" ? [...parent.path, name] : parent.path;
  const own = { crate: parent.crate, parent, path: scopePath, isBlock: true, files };
  const blocks = syntax.kind === "Block" ? [syntax] : syntax.descendants("Block", "DeclarationList");
  return blocks
    .filter(({ text }) => MAY_MATTER.test(text))
    .map((block) => newScope(own, setting, (inner) => readItems(block, inner)));
}

/** Reads the items of a macro that only passes items on, and says whether it was one. */
function readThroughMacro(invocation: Syntax, setting: Setting): boolean {
  const tokens = invocation.children.find(isTokenTree);
  if (!tokens) return false;
  const included = macroNameOf(invocation) === "include" ? stringOf(tokens.inside[0]) : undefined;
  if (included !== undefined) {
    const target = path.resolve(path.dirname(invocation.file), included);
    if (!existsSync(target) && firstOpen(setting.conditions)) return true;
    const items = parseTakenIn(invocation, [target], setting.files);
    readItems(items, { ...setting, folders: foldersBeside(target), files: [...setting.files, items.file] });
    return true;
  }
  const branches = branchesOf(invocation.children[0]!, tokens, setting.scope.crate.configuration);
  for (const { body, conditions } of branches ?? []) {
    const [list] = body
      .reparsed(setting.scope.isBlock ? "fn f()" : "mod m", "")
      .descendants("DeclarationList", "Block");
    if (list) readItems(list, { ...setting, conditions: [...setting.conditions, ...conditions] });
  }
  return branches !== undefined;
}

function readItem(item: Attributed, around: Setting): void {
  const { syntax, attributes } = item;
  const { scope, contents } = around;
  const conditions = [...around.conditions, ...conditionsOf(attributes, scope.crate.configuration)];
  if (!mayHold(conditions)) return;
  const setting = { ...around, conditions };
  const isModule = syntax.kind === "ModItem";

  // The inside of a module is judged item by item.
  const judged = isModule ? syntax.children.filter(({ kind }) => kind !== "DeclarationList") : [syntax];
  const mistake = judged.map((part) => part.mistake).find(Boolean);
  if (mistake && isHarmful(item, scope)) {
    contents.faults.push(unreadable(mistake));
    return;
  }
  if (syntax.kind === "MacroInvocation" && readThroughMacro(syntax, setting)) return;
  const inner = isModule ? moduleScopes(item, setting) : blockScopes(item, setting);
  contents.items.push({ syntax, attributes, conditions, scope, inner });
}

function readItems(list: Syntax, setting: Setting): void {
  const { configuration } = setting.scope.crate;
  const nodes = list.childrenAndComments;
  const ownAttributes = nodes
    .filter(({ kind }) => kind === "InnerAttribute")
    .flatMap((node) => readAttribute(node, configuration));
  const conditions = [...setting.conditions, ...conditionsOf(ownAttributes, configuration)];
  if (!mayHold(conditions)) return;

  // A comment or attribute that is never closed takes in the items after it.
  const preludes = nodes
    .flatMap((node) => (node.kind === "AttributeItem" ? node.childrenAndComments : node))
    .filter((node) => node.isComment || node.kind === "Attribute");
  for (const { mistake, fileText } of preludes)
    if (mistake && MAY_HIDE_A_CATEGORY.test(fileText)) setting.contents.faults.push(unreadable(mistake));

  for (const item of withAttributes(nodes, configuration)) readItem(item, { ...setting, conditions });
}

export function rootScope(crate: Crate, file: string, folders = foldersBeside(file)): Scope {
  const own = { crate, parent: undefined, path: [crate.name], isBlock: false, files: [file] };
  return newScope(own, { folders, conditions: [] }, (setting) => readItems(parseFile(file), setting));
}
