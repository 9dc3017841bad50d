// An error with one field, returned through four calls, beside the libraries that have such errors.
import { write } from "./support.mjs";

const CALLS = 4;

//   errors   a module that declares the error, or nothing
//   found    the body of a function of `id`, which fails unless `isKnown(id)`
//   passOn   a body that returns the failure of `result`, or adds 1 to its value
//   read     from a failed `result` to its id
const NEVERTHROW = {
  header: () => `import { err, ok, type Result } from "neverthrow";
      type Outcome = Result<number, { type: "NotFound"; id: Id }>;`,
  found: 'return isKnown(id) ? ok(1) : err({ type: "NotFound", id });',
  passOn: "return result.isErr() ? result : ok(result.value + 1);",
  read: "result.error.id",
};

const PEERS = {
  errchain: {
    errors: '@errorCategory export enum Users { @error("no user {id}") NotFound, Banned }',
    header: (errors) => `import { fail, orReturn, type ErrorOf } from "errchain";
      import { Users } from "${errors}";
      type Outcome = number | ErrorOf<typeof Users, { NotFound: { id: Id } }>;`,
    found: "return isKnown(id) ? 1 : fail(Users.NotFound, { id });",
    passOn: "return orReturn(result) + 1;",
    read: "result.fields.id",
  },
  "neverthrow, isErr": NEVERTHROW,
  "neverthrow, map": { ...NEVERTHROW, passOn: "return result.map((value) => value + 1);" },
  errore: {
    errors: `import { createTaggedError } from "errore";
      export class NotFound extends createTaggedError({ name: "NotFound", message: "no user $id" }) {}`,
    header: (errors) => `import { NotFound } from "${errors}";\ntype Outcome = number | NotFound;`,
    found: "return isKnown(id) ? 1 : new NotFound({ id });",
    passOn: "return result instanceof Error ? result : result + 1;",
    read: "result.id",
  },
  "better-result": {
    errors: `import { TaggedError } from "better-result";
      export class NotFound extends TaggedError("NotFound")<{ id: number | string; message: string }> {}`,
    header: (errors) => `import { Result } from "better-result";
      import { NotFound } from "${errors}";
      type Outcome = Result<number, NotFound>;`,
    found: "return isKnown(id) ? Result.ok(1) : Result.err(new NotFound({ id, message: `no user ${id}` }));",
    passOn: "return result.isErr() ? result : Result.ok(result.value + 1);",
    read: "result.error.id",
  },
};

function program({ header, found, passOn, read }, errors) {
  const calls = Array.from(
    { length: CALLS },
    (_, level) => `function call${level + 1}(id: Id): Outcome { const result = call${level}(id); ${passOn} }`,
  );
  return `${header(errors)}
    type Id = number | string;
    const isKnown = (id: Id): boolean => typeof id === "number" ? id < 0 : id.length === 0;
    function call0(id: Id): Outcome { ${found} }
    ${calls.join("\n")}
    export const find = call${CALLS};
    export const read = (result: any): Id => ${read};
    // Through JSON, as the id of a request comes, and so in one piece.
    export const uuid = (input: number): string =>
      JSON.parse(\`"\${input.toString(16).padStart(8, "0")}-9c1e-4b7a-8f3d-2a6b5c4d3e1f"\`);`;
}

const nameOf = (peer) => `data-${peer.replace(/\W+/g, "-")}`;

export function generateDataApplications() {
  for (const [name, peer] of Object.entries(PEERS)) {
    if (peer.errors) write(`generated/${nameOf(name)}-errors.ts`, peer.errors);
    write(`generated/${nameOf(name)}.ts`, program(peer, `./${nameOf(name)}-errors.js`));
  }
}

const casesOf = (prepare) =>
  Object.keys(PEERS).map((peer) => ({
    peer,
    file: `./dist/generated/${nameOf(peer)}.js`,
    run: "find",
    read: "read",
    prepare,
  }));

export const DATA_WORK = {
  "An error with a number as its field, through four calls": casesOf(),
  "An error with a UUID as its field, through four calls": casesOf("uuid"),
};
