// Seeded solutions whose projects differ in their options, and edits to make between their builds.
import fc from "fast-check";
import { PLUGIN } from "../../support/project.mjs";

const sometimes = (value, oneIn = 3) => fc.nat(oneIn - 1).map((roll) => (roll === 0 ? value : undefined));
const evenly = (...values) => fc.noBias(fc.constantFrom(...values));

/** Each of these changes what another project sees, or which errors this one has. */
const OPTIONS = fc.record({
  strict: evenly(true, true, false),
  lib: evenly(["es2020"], ["es2022"], ["es2022"]),
  target: evenly("es2019", "es2022"),
  types: evenly([], ["host"], ["host"]),
  stripInternal: sometimes(true),
  noUncheckedIndexedAccess: sometimes(true),
  noEmitOnError: sometimes(true),
  removeComments: sometimes(true),
  sourceMap: sometimes(true),
  declarationMap: sometimes(true),
  declarationDir: sometimes("types", 4),
  emitDeclarationOnly: sometimes(true, 6),
  tsBuildInfoFile: sometimes("cache/state.json", 5),
  listEmittedFiles: sometimes(true),
});

const EXTRAS = {
  none: "",
  comment: "// A remark.",
  export: "export const added = [1];",
  "type error": 'export const wrong: number = "";',
  "syntax error": "export const broken = ;",
  "declaration error": "export const Hidden = class { private secret = 1; };",
  "missing import": 'export { gone } from "./gone.js";',
  "missing global type": "export function release() { using held = null; }",
};

const PROJECT = fc.record({
  options: OPTIONS,
  importsBy: evenly("source", "output", "package"),
  referenced: fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
  /** The last project alone may be no composite. */
  kind: evenly({ composite: true }, { incremental: true }, {}, { noEmit: true }),
  usesHost: evenly(false, false, true),
  isDemanding: evenly(false, false, false, true),
  hasCategory: fc.boolean(),
  hasSpareFile: fc.boolean(),
  returned: evenly("1", "2"),
  extra: evenly(...Array(16).fill("none"), ...Object.keys(EXTRAS)),
});

const EDIT = fc.record({
  index: fc.nat(11),
  change: fc.oneof(
    fc.constant({}),
    fc.record({ returned: evenly("3", "4", '"text"') }),
    fc.record({ extra: evenly("none", ...Object.keys(EXTRAS)) }),
    fc.record({ options: OPTIONS }),
    fc.record({ hasSpareFile: fc.boolean() }),
    fc.constant({ extra: "none", isDemanding: false, returned: "5" }),
  ),
});

const CASE = fc.record({
  projects: fc.array(PROJECT, { minLength: 2, maxLength: 4 }),
  edits: fc.array(EDIT, { minLength: 4, maxLength: 4 }),
});

/** The projects at each build. */
export function statesOf(seed) {
  const [{ projects, edits }] = fc.sample(fc.noBias(CASE), { seed, numRuns: 1 });
  const states = [projects];
  for (const { index, change } of edits) {
    const edited = index % projects.length;
    states.push(states.at(-1).map((project, at) => (at === edited ? { ...project, ...change } : project)));
  }
  return states;
}

const referencesOf = ({ referenced }, index) =>
  [...Array(index).keys()].filter((other) => other === index - 1 || referenced[other]);

const typesFolder = ({ options }) => options.declarationDir ?? "dist";

function mainOf(project, index, projects) {
  const specifier = (other) =>
    ({
      source: `../../p${other}/src/main.js`,
      output: `../../p${other}/${typesFolder(projects[other])}/main.js`,
      package: `@app/p${other}`,
    })[project.importsBy];
  const uses = (other) => [
    `import * as p${other} from "${specifier(other)}";`,
    `export const seen${other} = [p${other}.place(), p${other}.first([1]), p${other}.last, p${other}.ambient] as const;`,
    `export const passed${other} = p${other}.token;`,
    `export const sum${other}: number = p${other}.value() + p${other}.Size.Big;`,
    project.isDemanding
      ? `export const demanded${other}: number[] = [p${other}.place(), p${other}.secret];`
      : "",
  ];
  const { types, lib } = project.options;
  return [
    ...referencesOf(project, index).flatMap(uses),
    index === 0 ? 'import { Token } from "./token.js";\nexport { Token };' : "",
    'export { value } from "./value.js";',
    project.hasCategory ? 'export { Fault } from "./fault.js";' : "",
    `export const place = () => ${project.usesHost || types.length > 0 ? "host.cwd()" : "0"};`,
    // A consumer's declarations must name this type, whose file it may not import.
    `export const token = ${index === 0 ? "new Token()" : `p${index - 1}.token`};`,
    "export const first = (list: number[]) => list[0];",
    `export const last = ${lib[0] === "es2022" ? '["a"].at(-1)' : "null"};`,
    `export const ambient = only${index};`,
    `export const enum Size { Big = ${index + 1} }`,
    "/** @internal */\nexport const secret = 1;",
  ].join("\n");
}

function filesOfProject(project, index, projects) {
  const kind = index === projects.length - 1 ? project.kind : { composite: true };
  const { declarationMap, declarationDir, emitDeclarationOnly, ...options } = project.options;
  return {
    "package.json": { type: "module", exports: `./${typesFolder(project)}/main.js` },
    "tsconfig.json": {
      extends: "../base.json",
      compilerOptions: {
        ...{ rootDir: "src", outDir: "dist", ...kind, ...options },
        ...(kind.composite && { declarationMap, declarationDir, emitDeclarationOnly }),
      },
      include: ["src"],
      references: referencesOf(project, index).map((other) => ({ path: `../p${other}` })),
    },
    "src/main.ts": mainOf(project, index, projects),
    "src/value.ts": `export function value() { return ${project.returned}; }\n${EXTRAS[project.extra]}\n`,
    "src/token.ts": "export class Token { private id = 1; }",
    "src/ambient.d.ts": `declare const only${index}: { readonly id: ${index} };`,
    ...(project.hasCategory && { "src/fault.ts": "/** @errorCategory */\nexport enum Fault { Busy }\n" }),
    ...(project.hasSpareFile && { "src/spare.ts": "export const spare = 1;" }),
  };
}

export const filesOf = (projects) => ({
  "base.json": {
    compilerOptions: { module: "nodenext", skipLibCheck: true, typeRoots: ["./typings"], plugins: [PLUGIN] },
  },
  "tsconfig.json": { files: [], references: projects.map((_project, index) => ({ path: `p${index}` })) },
  "typings/host/index.d.ts": "declare const host: { cwd(): string };",
  ...Object.fromEntries(
    projects.flatMap((project, index) =>
      Object.entries(filesOfProject(project, index, projects)).map(([name, text]) => [
        `p${index}/${name}`,
        text,
      ]),
    ),
  ),
});
