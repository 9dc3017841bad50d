// How each peer writes the same program. Every error keeps a category, a code and its cause.
//
//   define(name, links)     declares a category with the codes A to D, or with those of a third argument
//   type(name)              the result of a function whose errors are of that category
//   leaf(name, code)        `input` on success, which a negative input asks for, else an error
//   wrap(call, name, code)  a body that chains the call's error
//   propagate(...)          a body that chains the call's error, or adds 1 to its value
//   finish(call)            the outcome as a value
//   read                    from an outcome to its number, or to its [category, code] pairs
//   causedBy, codeOf        questions to an error

const MEMBERS = ["A", "B", "C", "D"];
const enumOf = (name, members = MEMBERS) => `enum ${name} { ${members} }`;
/** One number tells the category and the code, so that `{ code, cause }` needs no third field. */
const uniqueEnumOf = (name, _, [first, ...rest] = MEMBERS) =>
  `enum ${name} { ${first} = ${Number(name.slice(1)) * 16}, ${rest} }`;

const LIST = `function pairs(error: Fault | undefined): number[][] {
  return error ? [[error.code >> 4, error.code & 15], ...pairs(error.cause)] : [];
}`;
const FAULT = `interface Fault { code: number; cause: Fault | undefined }\n${LIST}`;

/** For peers whose result is a number or an error. */
const checkedByHand = (isSuccess, make) => ({
  wrap: (call, name, code) =>
    `const result = ${call}; return ${isSuccess} ? result : ${make(code, "result", name)};`,
  propagate: (call, name, code) =>
    `const result = ${call}; if (!(${isSuccess})) return ${make(code, "result", name)}; return result + 1;`,
});

export const PEERS = {
  errchain: {
    header:
      'import { causedBy, chainErr, fail, isErr, orReturn, type DynError, type Result } from "errchain";\ntype Fault = DynError;',
    define: (name, links, members) => `@errorCategory(${links}) ${enumOf(name, members)}`,
    type: (name) => `Result<number, ${name}>`,
    leaf: (_, code) => `input < 0 ? input : fail(${code})`,
    wrap: (call, _, code) => `return chainErr(${call}, ${code});`,
    propagate: (call, _, code) => `const value = orReturn(chainErr(${call}, ${code})); return value + 1;`,
    read: "(outcome: number | DynError) => isErr(outcome) ? [...outcome].map(({ category, code }) => [Number(category.NAME.slice(1)), code]) : outcome",
    causedBy: (name, member) => `causedBy(error, ${name}.${member})`,
    codeOf: (name) => `error.codeOfCategory(${name})`,
  },

  "plain objects": {
    header: `${FAULT}
      function hasCode(error: Fault | undefined, code: number): boolean {
        for (; error !== undefined; error = error.cause) if (error.code === code) return true;
        return false;
      }
      function codeOf(error: Fault | undefined, category: number): number | undefined {
        for (; error !== undefined; error = error.cause) if (error.code >> 4 === category) return error.code & 15;
        return undefined;
      }`,
    define: uniqueEnumOf,
    type: () => "number | Fault",
    leaf: (_, code) => `input < 0 ? input : { code: ${code}, cause: undefined }`,
    ...checkedByHand('typeof result === "number"', (code, cause) => `{ code: ${code}, cause: ${cause} }`),
    read: '(outcome: number | Fault) => typeof outcome === "number" ? outcome : pairs(outcome)',
    causedBy: (name, member) => `hasCode(error, ${name}.${member})`,
    codeOf: (name) => `codeOf(error, ${name.slice(1)})`,
  },

  neverthrow: {
    header: `import { err, ok, safeTry, type Result } from "neverthrow";\n${FAULT}`,
    define: uniqueEnumOf,
    type: () => "Result<number, Fault>",
    leaf: (_, code) => `input < 0 ? ok(input) : err({ code: ${code}, cause: undefined })`,
    wrap: (call, _, code) => `return ${call}.mapErr((cause) => ({ code: ${code}, cause }));`,
    propagate: (call, _, code) =>
      `return safeTry(function* () { const value = yield* ${call}.mapErr((cause) => ({ code: ${code}, cause })); return ok(value + 1); });`,
    read: "(outcome: Result<number, Fault>) => outcome.match((value) => value, pairs)",
  },

  "true-myth": {
    header: `import { err, ok, type Result } from "true-myth/result";\n${FAULT}`,
    define: uniqueEnumOf,
    type: () => "Result<number, Fault>",
    leaf: (_, code) =>
      `input < 0 ? ok<number, Fault>(input) : err<number, Fault>({ code: ${code}, cause: undefined })`,
    wrap: (call, _, code) => `return ${call}.mapErr((cause): Fault => ({ code: ${code}, cause }));`,
    propagate: (call, _, code) =>
      `return ${call}.mapErr((cause): Fault => ({ code: ${code}, cause })).map((value) => value + 1);`,
    read: "(outcome: Result<number, Fault>) => outcome.isOk ? outcome.value : pairs(outcome.error)",
  },

  Effect: {
    header: `import { Data, Effect, Result } from "effect";\ninterface Fault { code: number; cause?: Fault | undefined }\n${LIST}`,
    define: (name, links, members) =>
      `${uniqueEnumOf(name, links, members)}\nclass Tagged${name} extends Data.TaggedError("${name}")<Fault> {}`,
    type: () => "Effect.Effect<number, Fault>",
    leaf: (name, code) =>
      `input < 0 ? Effect.succeed(input) : Effect.fail(new Tagged${name}({ code: ${code} }))`,
    wrap: (call, name, code) =>
      `return Effect.mapError(${call}, (cause) => new Tagged${name}({ code: ${code}, cause }));`,
    propagate: (call, name, code) =>
      `return Effect.gen(function* () { const value = yield* Effect.mapError(${call}, (cause) => new Tagged${name}({ code: ${code}, cause })); return value + 1; });`,
    finish: (call) => `Effect.runSync(Effect.result(${call}))`,
    read: "(outcome: Result.Result<number, Fault>) => Result.isSuccess(outcome) ? outcome.success : pairs(outcome.failure)",
  },

  // Returned, since a throw and a catch at each level would cost it more.
  "native Error": {
    header: `class Fault extends Error {
      declare cause: Fault | undefined;
      constructor(readonly code: number, cause?: Fault) { super("failed", { cause }); }
    }\n${LIST}`,
    define: uniqueEnumOf,
    type: () => "number | Fault",
    leaf: (_, code) => `input < 0 ? input : new Fault(${code})`,
    ...checkedByHand('typeof result === "number"', (code, cause) => `new Fault(${code}, ${cause})`),
    read: '(outcome: number | Fault) => typeof outcome === "number" ? outcome : pairs(outcome)',
  },

  // A success is negative. A word holds five codes and four links; the top bits say where the chain ends.
  "packed by hand": {
    header: `const LINKS: number[][] = [];
      const push = (word: number, code: number, link: number): number => (word >> 20 << 22) | (link + 1) << 20 | (word & 0xffff) << 4 | code;
      function pairs(category: number, word: number): number[][] {
        const link = (word >> 20 & 3) - 1;
        return [[category, word & 15], ...(link < 0 ? [] : pairs(LINKS[category][link], word >> 22 << 20 | word >> 4 & 0xffff))];
      }`,
    define: (name, links, members) =>
      `${enumOf(name, members)}\nLINKS[${name.slice(1)}] = [${links.map((link) => link.slice(1))}];`,
    type: () => "number",
    leaf: (_, code) => `input < 0 ? input : ${code}`,
    wrap: (call, _, code, link) =>
      `const result = ${call}; return result < 0 ? result : push(result, ${code}, ${link});`,
    propagate: (call, _, code, link) =>
      `const result = ${call}; if (result >= 0) return push(result, ${code}, ${link}); return result + 1;`,
    read: "(outcome: number, top: number) => outcome < 0 ? outcome : pairs(top, outcome)",
  },
};
