// The compile errors about annotations and codes.
import { closest, distance } from "fastest-levenshtein";
import { MAX_LINKS } from "../../../runtime/word.js";
import { problem, type Problem } from "./problem.js";

export const MAX_WIDTH = 1024;
export const MAX_PRECISION = 100;

function suggestion(word: string, known: readonly string[], show: (name: string) => string): string {
  const near = closest(word.toLowerCase(), known);
  return distance(word.toLowerCase(), near.toLowerCase()) <= 2
    ? `Did you mean ${show(near)}?`
    : `Use one of ${known.map(show).join(", ")}.`;
}

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

export const MALFORMED_ANNOTATION = 77020;

export const problems = {
  codeOutOfRange: (member: string, code: number): Problem =>
    problem(
      77001,
      `${member} is ${code}, but a code is an integer from 0 to 15. Give it a free code in that range.`,
    ),
  codeRepeated: (member: string, code: number, other: string): Problem =>
    problem(77002, `${member} has code ${code}, as ${other} does. Give each member a code of its own.`),
  codeNotConstant: (member: string): Problem =>
    problem(77003, `the code of ${member} is not a constant of this file. Write a number from 0 to 15.`),
  tooManyMembers: (name: string): Problem =>
    problem(
      77004,
      `${name} has more than 16 members. Split it: move related members to a new category, link that from ${name}, and chain them under one member.`,
    ),
  stringEnum: (member: string): Problem =>
    problem(
      77005,
      `${member} is a string, but a code is a number. Remove the value, and put the text in a doc comment or in @error("...").`,
    ),
  erasedEnum: (name: string, keyword: string): Problem =>
    problem(
      77006,
      `${name} is a ${keyword} enum, so it has no object to hold its category. Remove "${keyword}".`,
    ),
  mergedEnum: (name: string): Problem =>
    problem(
      77007,
      `the category ${name} is declared more than once. Put all its members in one enum declaration.`,
    ),

  tooManyLinks: (name: string): Problem =>
    problem(
      77010,
      `${name} has more than ${MAX_LINKS} links. Group some of them under a category of their own, and link that.`,
    ),
  linkRepeated: (link: string): Problem =>
    problem(77011, `${link} is linked twice. Remove one, or write null to keep the slot.`),
  linkNotCategory: (link: string): Problem =>
    problem(
      77012,
      `the link ${link} is not a category. Name an enum that is marked @errorCategory, or write null for an empty slot.`,
    ),
  typeOnlyImport: (name: string): Problem =>
    problem(
      77013,
      `${name} is imported as a type, but its category is needed at run time. Remove "type" from the import.`,
    ),
  unknownOption: (key: string): Problem =>
    problem(
      77014,
      `@errorCategory has no option "${key}". ${suggestion(key, ["name", "links", "overflow"], (name) => `"${name}"`)}`,
    ),
  badOption: (what: string, expected: string): Problem => problem(77015, `${what} must be ${expected}.`),

  malformedAnnotation: (name: string, why: string): Problem =>
    problem(MALFORMED_ANNOTATION, `@${name}(...) ${why}`),
  annotationRepeated: (name: string): Problem => problem(77021, `@${name} is given twice. Keep one.`),
  misplacedAnnotation: (name: string): Problem =>
    problem(
      77022,
      `@${name} belongs on ${name === "error" ? "a member of an enum" : "an enum"}. Move it there or remove it.`,
    ),
  errorWithoutCategory: (name: string): Problem =>
    problem(77023, `@error needs a category, and ${name} is not one. Put @errorCategory on the enum.`),
  unknownAnnotation: (name: string): Problem =>
    problem(77024, `@${name} is not an annotation. A member takes only @error("...").`),

  formatNotLiteral: (): Problem =>
    problem(
      77030,
      'the format must be a string literal. Pass what varies as an argument: @error("{}", value).',
    ),
  strayBrace: (brace: string): Problem =>
    problem(
      77031,
      `the format has an unmatched "${brace}". Write "${brace}${brace}" for the character itself.`,
    ),
  misspeltPlaceholder: (name: string, meant: string): Problem =>
    problem(
      77032,
      `{${name}} is not a placeholder. Did you mean {${meant}}? For a value, write {} and pass it as an argument.`,
    ),
  unknownPlaceholder: (name: string): Problem =>
    problem(
      77032,
      `{${name}} is not a placeholder. Name a field with one identifier, as in {id}, or write {{ and }} for braces.`,
    ),
  tooFewArguments: (needed: number, given: number): Problem =>
    problem(
      77033,
      `the format takes ${count(needed, "argument")} but has ${given}. Add an argument or remove a {}.`,
    ),
  unusedArgument: (): Problem =>
    problem(77034, "the format never uses this argument. Add a {} for it, or remove it."),
  noSuchArgument: (index: string, given: number): Problem =>
    problem(
      77035,
      `there is no argument ${index}: the format has ${count(given, "argument")}, counted from 0. Correct the index or add an argument.`,
    ),
  unsupportedSpec: (spec: string): Problem =>
    problem(
      77036,
      `the spec ":${spec}" is not supported. Write [[fill]<^>][+][#][0][width][.precision][x X b o][?].`,
    ),
  specTooLarge: (what: string, limit: number): Problem =>
    problem(77037, `the ${what} is above the limit. Use ${limit} or less.`),
  notAnInteger: (): Problem =>
    problem(
      77038,
      "x, X, b and o print integers, and this is not one. Pass a number or a bigint, or use {}.",
    ),

  notLinked: (cause: string, target: string): Problem =>
    problem(
      77040,
      `${cause} is not linked to ${target}, so it cannot be its cause. Add ${cause} to the links in the @errorCategory(...) of ${target}.`,
    ),
  unknownCategory: (explicitCall: string): Problem =>
    problem(
      77041,
      `cannot tell which category this code belongs to. Write Enum.Member, or name the enum: ${explicitCall}.`,
    ),
  unknownCategoryWithFields: (): Problem =>
    problem(
      77041,
      "cannot tell which category this code belongs to. Write Enum.Member or code as Enum, or name the enum: attach(fail(code, Enum), { fields }).",
    ),
  notACategory: (name: string): Problem =>
    problem(
      77042,
      `${name} is not a category. Put @errorCategory on the enum; for one made with defineCategory elsewhere, pass ${name} as the last argument.`,
    ),
  unknownCauseCategory: (): Problem =>
    problem(
      77043,
      "cannot tell which category the cause belongs to. Make it an error first: fail(code, Enum).",
    ),
  usedAsValue: (name: string, fix: string): Problem =>
    problem(
      77044,
      `${name} is re-exported or used as a value here, where the transformer cannot follow it. ${fix}`,
    ),
  reportAsCause: (): Problem =>
    problem(
      77045,
      "a report does not fit in a packed word. Wrap it with context(result, fail(code)) from errchain/report.",
    ),
  foreignCode: (name: string, owner: string, other: string): Problem =>
    problem(
      77046,
      `${owner}.${name} is a code of ${other}, but other files take it for a member of ${owner}. Move it out of the namespace ${owner}.`,
    ),
  fieldsMissing: (names: readonly string[]): Problem =>
    problem(
      77047,
      `the format of this code names ${names.map((name) => `{${name}}`).join(", ")}, which the call does not give. Add ${names.join(", ")} to an object literal after the code.`,
    ),
  causeFieldsMissing: (): Problem =>
    problem(
      77047,
      "the format of this cause names fields, which a bare code lacks. Make it an error first: fail(code, { ... }).",
    ),
  fieldsNotLiteral: (given: string): Problem =>
    problem(
      77048,
      `after the code comes its enum, or its fields as an object literal. For fields, write { ...${given} }.`,
    ),
} as const;
