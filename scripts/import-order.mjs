// An ESLint rule. Each option lists paths in order, and a file may not import from a later one than its own.
import path from "node:path";

const ROOT = path.dirname(import.meta.dirname);

function layerOf(layers, file) {
  const name = path.relative(ROOT, file).replaceAll(path.sep, "/").replace(/\.js$/, ".ts");
  return layers.findIndex((layer) => name === layer || name.startsWith(`${layer}/`));
}

export const importOrder = {
  meta: { schema: { type: "array", items: { type: "array", items: { type: "string" } } } },
  create(context) {
    function check({ source }) {
      if (!source?.value?.startsWith(".")) return;
      const imported = path.resolve(path.dirname(context.filename), source.value);
      for (const layers of context.options) {
        const from = layerOf(layers, context.filename);
        const to = layerOf(layers, imported);
        if (from >= 0 && to > from)
          context.report({ node: source, message: `${layers[from]} may not import from ${layers[to]}.` });
      }
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
