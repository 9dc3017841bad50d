// Computes constant expressions over integers, as rustc does.
import type { Item } from "../crates/item.js";
import { rootOf, scopesIn, type Scope } from "../crates/model.js";
import type { Meaning, Resolver } from "../crates/resolve.js";
import { mayHold } from "../syntax/conditions.js";
import { excerpt } from "../syntax/fault.js";
import { implHeaderOf } from "../syntax/impl-header.js";
import { bitsOf, literalOf } from "../syntax/literals.js";
import { entriesOf } from "../syntax/meta.js";
import { segmentsOf, type Syntax } from "../syntax/tree.js";
import { onlyMeaning } from "./choose.js";
import { applyOperator, limitOf, wrapped, type IntegerType } from "./integers.js";
import { NamedValues } from "./named-values.js";
import { variantsOf } from "./variants.js";

/** A part of an expression has no value that errchain can find. */
export class NotComputable extends Error {
  constructor(part: Syntax) {
    super(excerpt(part.text));
  }
}

/** Where an expression stands. */
interface Place {
  readonly scope: Scope;
  /** What `Self` is. */
  readonly self?: Item | undefined;
}

/** An expression's own type, if it has one, and its value once the type is known. */
interface Term {
  readonly type?: IntegerType | undefined;
  valueAs(type: IntegerType): bigint;
}

const DEFAULT_TYPE = "i32";

const fixed = (value: bigint, type?: IntegerType): Term => ({ type, valueAs: () => value });
const ownValue = (term: Term): bigint => term.valueAs(term.type ?? DEFAULT_TYPE);

function refuse(part: Syntax): never {
  throw new NotComputable(part);
}

export class Discriminants {
  private readonly values = new NamedValues();

  constructor(private readonly resolver: Resolver) {}

  /** The discriminant of the variant at an index, among those that the build has. */
  of(enumItem: Item, index: number): bigint {
    const variants = variantsOf(enumItem, this.resolver.assumed).slice(0, index + 1);
    const lastWritten = variants.findLastIndex(({ syntax }) => syntax.after("="));
    const expression = variants[lastWritten]?.syntax.after("=");
    if (!expression) return BigInt(index);
    const reprs = enumItem.attributes.filter(({ name }) => name === "repr").flatMap(entriesOf);
    const type = reprs.find(({ name }) => bitsOf(name))?.name ?? "isize";
    return (
      this.once(expression, { scope: enumItem.scope, self: enumItem }, type) + BigInt(index - lastWritten)
    );
  }

  /** Remembers each value, and refuses one that needs itself. */
  private once(expression: Syntax, place: Place, type: IntegerType): bigint {
    const key = [expression.file, expression.start, ...place.scope.path].join("\0");
    return this.values.get(key, () => this.term(expression, place).valueAs(type)) ?? refuse(expression);
  }

  private term(node: Syntax, place: Place): Term {
    if (node.mistake) refuse(node);
    const [first, second, third] = node.children;
    switch (node.kind) {
      case "ParenthesizedExpression":
      case "Block":
        return node.inside.length === 1 ? this.term(second!, place) : refuse(node);
      case "ExpressionStatement":
      case "ConstBlock":
        return this.term(node.children.at(-1)!, place);
      case "UnaryExpression":
        return this.unary(node, first!.text, this.term(second!, place));
      case "BinaryExpression":
        return this.binary(node, this.term(first!, place), second!.text, this.term(third!, place));
      case "TypeCastExpression": {
        const type = this.integerType(third!, place.scope);
        return fixed(wrapped(ownValue(this.term(first!, place)), type), type);
      }
      case "Identifier":
      case "ScopedIdentifier":
        return this.named(node, place);
      default:
        return this.literal(node);
    }
  }

  private literal(node: Syntax): Term {
    const literal = literalOf(node);
    if (literal?.kind === "integer") return fixed(literal.value, literal.type);
    if (literal?.kind === "char") return fixed(BigInt(literal.value.codePointAt(0) ?? 0), "u32");
    return refuse(node);
  }

  private unary(node: Syntax, operator: string, operand: Term): Term {
    if (operator === "*") refuse(node);
    return {
      type: operand.type,
      valueAs: (type) => (operator === "-" ? -operand.valueAs(type) : wrapped(~operand.valueAs(type), type)),
    };
  }

  private binary(node: Syntax, left: Term, operator: string, right: Term): Term {
    const isShift = operator === "<<" || operator === ">>";
    return {
      type: left.type ?? (isShift ? undefined : right.type),
      valueAs: (type) =>
        applyOperator(left.valueAs(type), operator, isShift ? ownValue(right) : right.valueAs(type), type) ??
        refuse(node),
    };
  }

  private meaningOf(node: Syntax, scope: Scope, namespace: "type" | "value"): Meaning | undefined {
    const meanings = this.resolver.resolve(segmentsOf(node.text), scope, namespace);
    return onlyMeaning(meanings, node, excerpt(node.text), this.resolver.assumed);
  }

  private integerType(node: Syntax, scope: Scope): IntegerType {
    const name = this.meaningOf(node, scope, "type")?.outside?.at(-1) ?? "";
    return name === "ErrorCode" ? "u8" : bitsOf(name) ? name : refuse(node);
  }

  private named(node: Syntax, { scope, self }: Place): Term {
    const [first, second] = segmentsOf(node.text);
    const own = first === "Self" && self ? { item: self, member: second, conditions: [] } : undefined;
    const { item, member, outside }: Partial<Meaning> = own ?? this.meaningOf(node, scope, "value") ?? {};
    if (outside) {
      const [type = "", name = ""] = outside.slice(-2);
      return fixed(limitOf(type, name) ?? refuse(node), name === "BITS" ? "u32" : type);
    }
    if (!item) return refuse(node);
    if (member === undefined) return this.constant(node, item);
    const variants = item.kind === "enum" ? variantsOf(item, this.resolver.assumed) : [];
    const index = variants.findIndex(({ name }) => name === member);
    return index >= 0 ? fixed(this.of(item, index), "i128") : this.associatedConstant(node, item, member);
  }

  private constant(node: Syntax, { syntax, scope }: Item, self?: Item): Term {
    const [typeNode, expression] = [syntax.after(":"), syntax.after("=")];
    if (!typeNode || !expression || syntax.mistake) return refuse(node);
    const type = this.integerType(typeNode, scope);
    return fixed(this.once(expression, { scope, self }, type), type);
  }

  private associatedConstant(node: Syntax, owner: Item, name: string): Term {
    const isForOwner = (impl: Item): boolean => {
      const meanings = this.resolver.resolve(segmentsOf(implHeaderOf(impl).type), impl.scope, "type");
      return meanings.some(({ item }) => item === owner);
    };
    const constants = scopesIn(rootOf(owner.scope))
      .flatMap((scope) => scope.contents().items)
      .filter((item) => item.kind === "impl" && item.text.includes(name) && isForOwner(item))
      .flatMap(({ inner }) => inner.flatMap((body) => body.contents().items))
      .filter(
        (item) =>
          item.kind === "const" && item.name === name && mayHold(item.conditions, this.resolver.assumed),
      );
    const meanings = constants.map((item) => ({ item, conditions: item.conditions }));
    const found = onlyMeaning(meanings, node, excerpt(node.text), this.resolver.assumed)?.item;
    return found ? this.constant(node, found, owner) : refuse(node);
  }
}
