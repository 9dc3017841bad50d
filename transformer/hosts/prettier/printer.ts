// Prettier's own printer, which prints any node's `decorators` but looks for no comments among those of an enum.
import type { Printer } from "prettier";
import type { EstreeNode } from "../../linting/estree.js";
import { printSpacedDoc } from "./spaced-docs.js";

export const AST_FORMAT = "errchain-estree";

/** The parser adds to it, so that any other enum prints as it does without this plugin. */
export const annotatedEnums = new WeakSet<EstreeNode>();

interface CommentPlace {
  readonly comment: EstreeNode;
  readonly enclosingNode?: EstreeNode;
  readonly precedingNode?: EstreeNode;
  readonly followingNode?: EstreeNode;
}

type CommentHandler = (place: CommentPlace) => boolean;

const isEnumOrMember = (node: EstreeNode | undefined): boolean =>
  node?.type === "TSEnumDeclaration" || node?.type === "TSEnumMember";

/** Between the last decorator and the name, from where Prettier would move it past `enum`. */
const followsDecorators = ({ enclosingNode, precedingNode, followingNode }: CommentPlace): boolean =>
  isEnumOrMember(enclosingNode) && precedingNode?.type === "Decorator" && followingNode?.type !== "Decorator";

/** Before the first member. Prettier up to 3.5 has no node for the braces, and would move it out of them. */
const opensCategory = ({ enclosingNode, precedingNode, followingNode }: CommentPlace): boolean =>
  annotatedEnums.has(enclosingNode!) &&
  precedingNode?.type === "Identifier" &&
  followingNode?.type === "TSEnumMember";

export async function createPrinter(): Promise<Printer> {
  const { util, doc } = await import("prettier");
  const { printers } = (await import("prettier/plugins/estree")) as { printers: { estree: Printer } };
  const stock = printers.estree;
  const stockHandlers = stock.handleComments as unknown as Record<string, CommentHandler>;

  const handler =
    (placement: string): CommentHandler =>
    (place) => {
      if (followsDecorators(place)) util.addTrailingComment(place.precedingNode, place.comment);
      else if (opensCategory(place)) util.addLeadingComment(place.followingNode, place.comment);
      else return stockHandlers[placement]!(place);
      return true;
    };
  const handleComments: object = {
    ...stockHandlers,
    ownLine: handler("ownLine"),
    endOfLine: handler("endOfLine"),
    remaining: handler("remaining"),
  };

  return {
    ...stock,
    handleComments,
    printComment: (path, options) =>
      printSpacedDoc(doc.builders, path.node as EstreeNode) ?? stock.printComment!(path, options),
    getVisitorKeys(node: EstreeNode, ignoredKeys): string[] {
      const keys = stock.getVisitorKeys!(node, ignoredKeys);
      return isEnumOrMember(node) ? ["decorators", ...keys] : keys;
    },
  };
}
