import type ts from "typescript";
import { isCode } from "../../../runtime/word.js";
import type { Context } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import { findModifier, memberName, spanOf } from "../syntax/nodes.js";
import type { Constants } from "./constant.js";

const MAX_MEMBERS = 16;

/** The `declare` that makes an enum ambient: its own, or that of a namespace around it. */
export function declareKeyword(ts: Context["ts"], node: ts.Node): ts.Node | undefined {
  const ambient = ts.findAncestor(
    node,
    (up) => findModifier(ts, up, ts.SyntaxKind.DeclareKeyword) !== undefined,
  );
  return ambient && findModifier(ts, ambient, ts.SyntaxKind.DeclareKeyword);
}

/** Reports an enum that cannot be a category, whatever its members. */
export function checkDeclaration(context: Context, node: ts.EnumDeclaration): void {
  const { ts } = context;
  const constKeyword = findModifier(ts, node, ts.SyntaxKind.ConstKeyword);
  const erasing = declareKeyword(ts, node) ?? constKeyword;
  if (erasing)
    context.report(
      spanOf(erasing.parent === node ? erasing : node.name),
      problems.erasedEnum(node.name.text, erasing.getText()),
    );
  if (constKeyword) context.out.replace(spanOf(constKeyword), []);

  const merged = context.scopes.mergedWith(node).filter(ts.isEnumDeclaration);
  if (merged.length > 1 && merged.find((other) => context.categories.has(other)) === node) {
    context.report(spanOf(merged[1]!.name), problems.mergedEnum(node.name.text));
  }
}

/** Each member's code, or `undefined` where it has no valid one. */
export function readCodes(
  context: Context,
  constants: Constants,
  node: ts.EnumDeclaration,
): (number | undefined)[] {
  const { ts } = context;
  const nameOf = (member: ts.EnumMember): string => `${node.name.text}.${memberName(ts, member)}`;
  const none = node.members.map(() => undefined);
  if (node.members.length > MAX_MEMBERS) {
    context.report(spanOf(node.members[MAX_MEMBERS]!.name), problems.tooManyMembers(node.name.text));
    return none;
  }
  const strings = node.members.filter((member) => typeof constants.valueOf(member) === "string");
  if (strings.length > 0) {
    context.report(spanOf(strings[0]!.initializer!), problems.stringEnum(nameOf(strings[0]!)));
    // As numbers, the members raise no further error where they are used as codes.
    for (const member of strings)
      context.out.replace(spanOf(member.initializer!), [String(node.members.indexOf(member))]);
    return none;
  }
  const owners = new Map<number, ts.EnumMember>();
  let followsMistake = false;
  return node.members.map((member) => {
    if (followsMistake && !member.initializer) return undefined;
    const code = constants.valueOf(member) as number | undefined;
    const owner = code === undefined ? undefined : owners.get(code);
    const problem =
      code === undefined
        ? problems.codeNotConstant(nameOf(member))
        : !isCode(code)
          ? problems.codeOutOfRange(nameOf(member), code)
          : owner && problems.codeRepeated(nameOf(member), code, nameOf(owner));
    followsMistake = problem !== undefined;
    if (problem) context.report(spanOf(member.initializer ?? member.name), problem);
    else owners.set(code!, member);
    return problem ? undefined : code! & 15;
  });
}
