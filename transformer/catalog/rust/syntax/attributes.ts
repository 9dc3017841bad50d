import {
  combined,
  mayHold,
  readCondition,
  truthOf,
  type Condition,
  type Configuration,
} from "./conditions.js";
import { entriesOf, parseMeta, readMeta, type Meta } from "./meta.js";
import type { Span } from "./span.js";
import { tokensAndCommentsIn, tokensIn } from "./tokens.js";
import type { Syntax } from "./tree.js";

export interface Attribute extends Meta {
  /** Those of each `cfg_attr` around it. */
  readonly conditions: readonly Condition[];
}

/** A variant, with what stands before it. */
export interface Attributed {
  readonly syntax: Syntax;
  readonly attributes: readonly Attribute[];
}

/** A doc comment is the attribute `#[doc = "..."]`. */
function docAttribute(comment: Span): Attribute[] {
  const [, line, block] = /^\/\/\/(?!\/)([^]*)$|^\/\*\*(?![*/])([^]*)\*\/$/.exec(comment.text) ?? [];
  const value = line ?? block;
  if (value === undefined) return [];
  return [{ syntax: comment, text: comment.text, path: ["doc"], name: "doc", value, conditions: [] }];
}

function unfolded(meta: Meta, conditions: readonly Condition[], configuration: Configuration): Attribute[] {
  if (meta.name !== "cfg_attr") return mayHold(conditions) ? [{ ...meta, conditions }] : [];
  const [predicate, ...entries] = entriesOf(meta);
  if (!predicate) return [];
  const within = [...conditions, readCondition(predicate, configuration)];
  return entries.flatMap((entry) => unfolded(entry, within, configuration));
}

function readAttribute(node: Syntax, configuration: Configuration): Attribute[] {
  if (node.isComment) return docAttribute(node);
  const parts = node.child("MetaItem")?.children ?? [];
  return parts.length === 0 ? [] : unfolded(readMeta(parts), [], configuration);
}

const CONDITIONAL = new Set(["cfg", "cfg_attr", "test"]);
const MEANINGFUL = new Set([...CONDITIONAL, "derive", "error_category", "repr", "path", "doc"]);

/** Those of some names among the attributes and doc comments before an item. The rest may hold anything. */
export function attributesIn(prelude: Span, configuration: Configuration, names = MEANINGFUL): Attribute[] {
  return tokensAndCommentsIn(prelude).flatMap((token) => {
    if (token.kind === "comment") return names.has("doc") ? docAttribute(token) : [];
    const first = token.kind === "[" ? tokensIn(token.inside)[0] : undefined;
    return first && names.has(first.text) ? unfolded(parseMeta(token.inside), [], configuration) : [];
  });
}

/** Those that the options leave open, or that fail. */
export function ownConditions(prelude: Span, configuration: Configuration): Condition[] {
  if (!/\b(?:cfg|test)/.test(prelude.text)) return [];
  const conditions = conditionsOf(attributesIn(prelude, configuration, CONDITIONAL), configuration);
  return conditions.filter((condition) => truthOf(condition) !== true);
}

/** Gives each of a list's nodes the attributes and doc comments before it. */
export function withAttributes(nodes: readonly Syntax[], configuration: Configuration): Attributed[] {
  const attributed: Attributed[] = [];
  let attributes: Attribute[] = [];
  for (const syntax of nodes) {
    if (syntax.isComment || syntax.kind === "Attribute") {
      attributes.push(...readAttribute(syntax, configuration));
    } else {
      attributed.push({ syntax, attributes });
      attributes = [];
    }
  }
  return attributed;
}

/** What must hold for an item with these attributes to exist. */
export function conditionsOf(attributes: readonly Attribute[], configuration: Configuration): Condition[] {
  return attributes.flatMap((attribute) => {
    const [predicate] = attribute.name === "cfg" ? entriesOf(attribute) : [];
    // `#[test]` keeps a function out of the firmware, as `#[cfg(test)]` does.
    const meta = attribute.name === "test" ? attribute : predicate;
    if (!meta) return [];
    const condition = readCondition(meta, configuration);
    if (attribute.conditions.length === 0) return [condition];
    const isAbsent = combined("not", attribute.conditions, meta);
    return [combined("any", [isAbsent, condition], meta)];
  });
}
