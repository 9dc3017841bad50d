// Source files for the compile-time benchmarks, annotated or with the same meaning written out by hand.
import { write } from "./support.mjs";

/** A category that links the one before it, with three calls. */
export function categoryWithCalls(id, previous, isByHand) {
  const name = `Fault${id}`;
  const link = previous === undefined ? "" : `Fault${previous}`;
  const explicit = isByHand ? `, ${name}` : "";
  const definition = isByHand
    ? `export enum ${name} { Missing, Invalid, Busy, Unknown }
      defineCategory(${name}, { name: "${name}", links: () => [${link}], text: { 0: "Nothing is there", 1: () => \`Invalid (last=\${last${id}})\` } });`
    : `@errorCategory(${link})
      export enum ${name} {
        /** Nothing is there */
        Missing,
        @error("{variant} (last={})", last${id})
        Invalid,
        Busy,
        Unknown,
      }`;
  const inner =
    previous === undefined
      ? `input > 9 ? fail(${name}.Busy${explicit}) : input`
      : `chainErr(check${previous}(input), ${name}.Invalid${explicit})`;
  return `let last${id} = 0;
    ${definition}
    export function check${id}(input: number): Result<number, ${name}> {
      if (input < 0) return fail(${name}.Missing${explicit});
      ${isByHand ? `const value = ${inner};\nif (isErr(value)) return value;` : `const value = orReturn(${inner});`}
      return (last${id} = value + 1);
    }\n`;
}

export const errchainImport = (isByHand) =>
  `import { chainErr, fail, ${isByHand ? "defineCategory, isErr" : "orReturn"}, type Result } from "errchain";\n`;

const ordinaryCode = (id) => `export interface Item${id} { id: number; name: string; tags: readonly string[] }
export class Store${id} {
  private readonly items = new Map<number, Item${id}>();
  add(item: Item${id}): this {
    this.items.set(item.id, item);
    return this;
  }
  tagged(tag: string): Item${id}[] {
    return [...this.items.values()].filter((item) => item.tags.includes(tag)).sort((a, b) => a.name.localeCompare(b.name));
  }
}
export function total${id}(tag: string): number {
  const found = new Store${id}().add({ id: ${id}, name: "item", tags: [tag] }).tagged(tag);
  return found.reduce((sum, item) => sum + item.id, ${id % 10 === 0 ? 0 : `total${id - 1}(tag)`});
}\n`;

/** Every file has ordinary code, and every tenth a category too. */
export function fileOf(id, isByHand) {
  if (id % 10 !== 0) return `import { total${id - 1} } from "./file${id - 1}.js";\n${ordinaryCode(id)}`;
  const previous = id % 50 === 0 ? undefined : id - 10;
  const imports =
    previous === undefined
      ? ""
      : `import { Fault${previous}, check${previous} } from "./file${previous}.js";\n`;
  return errchainImport(isByHand) + imports + categoryWithCalls(id, previous, isByHand) + ordinaryCode(id);
}

/** Imports every file, and prints the same text for both kinds of project. */
function mainOf(files) {
  const ends = Array.from({ length: files }, (_, id) => id).filter((id) => id % 10 === 9 || id === files - 1);
  return `${ends.map((id) => `import { total${id} } from "./file${id}.js";\n`).join("")}import { check0 } from "./file0.js";
console.log([${ends.map((id) => `total${id}`).join(", ")}].reduce((sum, total) => sum + total("tag"), 0), String(check0(10)));\n`;
}

/** Writes a project two folders below this one, such as "generated/name". It starts at src/main.ts. */
export function generateProject(folder, { files, isByHand = false, compilerOptions = {} }) {
  for (let id = 0; id < files; id++) write(`${folder}/src/file${id}.ts`, fileOf(id, isByHand));
  write(`${folder}/src/main.ts`, mainOf(files));
  const options = { rootDir: "src", outDir: "dist", ...(isByHand && { plugins: [] }), ...compilerOptions };
  write(
    `${folder}/tsconfig.json`,
    JSON.stringify({ extends: "../../tsconfig.json", compilerOptions: options, include: ["src"] }),
  );
}
