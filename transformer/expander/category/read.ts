// From an annotated enum to its category, with each mistake reported once.
import type { Context } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import { parseArguments, type Arguments } from "../syntax/arguments.js";
import { memberName } from "../syntax/nodes.js";
import type { Annotation } from "../syntax/scan.js";
import { checkDeclaration, readCodes } from "./codes.js";
import type { Constants } from "./constant.js";
import { firstFormatOf, type AnnotatedEnum } from "./find-annotations.js";
import type { Category, Variant } from "./model.js";
import { readOptions } from "./options.js";
import { readText } from "./text.js";

export function readCategory(context: Context, constants: Constants, found: AnnotatedEnum): Category {
  const { node, annotation, sharedFormat, members, extras } = found;
  const leftovers: Category["leftovers"][number][] = [];
  const leaveOver = (args: Arguments | undefined): void => {
    if (args) leftovers.push(...args.nodes.map((value) => args.copyOf(value)));
  };
  const argumentsOf = (given: Annotation | undefined): Arguments | undefined =>
    given && parseArguments(context, given);
  const reading = <T>(args: Arguments | undefined, read: () => T): { value: T; isFaulty: boolean } => {
    const mistakes = context.diagnostics.length;
    const value = read();
    const isFaulty = context.diagnostics.length > mistakes;
    if (isFaulty) leaveOver(args);
    return { value, isFaulty };
  };

  if (!annotation) context.report(firstFormatOf(found)!, problems.errorWithoutCategory(node.name.text));
  checkDeclaration(context, node);
  for (const extra of extras) leaveOver(argumentsOf(extra));
  const optionArgs = argumentsOf(annotation);
  const options = reading(optionArgs, () => readOptions(context, optionArgs, node)).value;
  const codes = readCodes(context, constants, node);

  // What fills a format cannot make it faulty, so one trial finds its mistakes for every member.
  const sharedArgs = argumentsOf(sharedFormat);
  const blanks = { category: "", variant: "", summary: "", details: "" };
  const trial = reading(sharedArgs, () => readText(context, sharedArgs, blanks, node));
  let isSharedUsed = false;

  const variants = members.map(({ node: member, annotation: format, summary, details }, index): Variant => {
    const name = memberName(context.ts, member);
    const code = codes[index];
    const ownArgs = argumentsOf(format);
    const takesShared = !ownArgs?.nodes.length && !trial.isFaulty;
    const args = takesShared ? sharedArgs : ownArgs;
    const fills = { category: options.name, variant: name, summary, details };
    const text = reading(args, () => readText(context, args, fills, member)).value;
    if (code === undefined) leaveOver(ownArgs);
    else isSharedUsed ||= takesShared;
    return { name, code, text };
  });
  if (!isSharedUsed) leftovers.push(...trial.value.args);
  return { ...options, node, variants, leftovers };
}
