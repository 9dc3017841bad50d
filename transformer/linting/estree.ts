// The little of ESTree that the linter and the formatter need.
export interface EstreeNode {
  type: string;
  range: [start: number, end: number];
}

const isNode = (value: unknown): value is EstreeNode =>
  typeof (value as Partial<EstreeNode> | null | undefined)?.type === "string";

export interface EnumNode extends EstreeNode {
  readonly id: EstreeNode;
  /** Older parsers put the members on the enum itself. */
  readonly body?: { readonly members: EstreeNode[] };
  readonly members?: EstreeNode[];
}

export interface EstreeEnum {
  readonly node: EnumNode;
  /** The `export` around the enum, or else the enum. */
  readonly statement: EstreeNode;
  readonly members: readonly EstreeNode[];
}

const NOT_CHILDREN = new Set(["parent", "tokens", "comments"]);

/** Each enum of a tree, by the offset of its name. */
export function enumsByNameStart(root: EstreeNode): Map<number, EstreeEnum> {
  const enums = new Map<number, EstreeEnum>();
  const pending = [root];
  for (const parent of pending) {
    const children = Object.entries(parent).flatMap(([key, value]): unknown =>
      NOT_CHILDREN.has(key) ? [] : value,
    );
    for (const child of children.filter(isNode)) {
      pending.push(child);
      if (child.type !== "TSEnumDeclaration") continue;
      const node = child as EnumNode;
      const statement = parent.type === "ExportNamedDeclaration" ? parent : node;
      enums.set(node.id.range[0], { node, statement, members: node.body?.members ?? node.members! });
    }
  }
  return enums;
}
