// How each peer writes the same program. Every error keeps a category, a code and its cause.
//
//   define(name, links)     declares a category with the codes A to D, or with those of a third argument
//   register(name, links)   what the application's own file needs for that category, if anything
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

const NEVERTHROW = {
  header: `import { err, ok, safeTry, type Result } from "neverthrow";\n${FAULT}`,
  define: uniqueEnumOf,
  type: () => "Result<number, Fault>",
  leaf: (_, code) => `input < 0 ? ok(input) : err({ code: ${code}, cause: undefined })`,
  read: "(outcome: Result<number, Fault>) => outcome.match((value) => value, pairs)",
};
const mapErr = (call, code) => `${call}.mapErr((cause) => ({ code: ${code}, cause }))`;

const EFFECT = {
  header: `import { Effect, Result } from "effect";\n${FAULT}`,
  define: uniqueEnumOf,
  type: () => "Effect.Effect<number, Fault>",
  leaf: (_, code) => `input < 0 ? Effect.succeed(input) : Effect.fail({ code: ${code}, cause: undefined })`,
  wrap: (call, _, code) => `return ${mapError(call, code)};`,
  propagate: (call, _, code) => `return Effect.map(${mapError(call, code)}, (value) => value + 1);`,
  finish: (call) => `Effect.runSync(Effect.result(${call}))`,
  read: "(outcome: Result.Result<number, Fault>) => Result.isSuccess(outcome) ? outcome.success : pairs(outcome.failure)",
};
const mapError = (call, code) => `Effect.mapError(${call}, (cause) => ({ code: ${code}, cause }))`;

/** For a result that is tested by hand, and wraps its value. */
const unwrappedByHand = ({ failed, error, value, err, ok }) => {
  const onFailure = (call, code) =>
    `const result = ${call}; if (${failed}) return ${err}({ code: ${code}, cause: ${error} });`;
  return {
    wrap: (call, _, code) => `${onFailure(call, code)} return result;`,
    propagate: (call, _, code) => `${onFailure(call, code)} return ${ok}(${value} + 1);`,
  };
};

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

  "neverthrow, isErr": {
    ...NEVERTHROW,
    ...unwrappedByHand({
      failed: "result.isErr()",
      error: "result.error",
      value: "result.value",
      err: "err",
      ok: "ok",
    }),
  },

  "neverthrow, mapErr": {
    ...NEVERTHROW,
    wrap: (call, _, code) => `return ${mapErr(call, code)};`,
    propagate: (call, _, code) => `return ${mapErr(call, code)}.map((value) => value + 1);`,
  },

  "neverthrow, generator": {
    ...NEVERTHROW,
    wrap: (call, _, code) => `return ${mapErr(call, code)};`,
    propagate: (call, _, code) =>
      `return safeTry(function* () { const value = yield* ${mapErr(call, code)}; return ok(value + 1); });`,
  },

  "true-myth": {
    header: `import { err, ok, type Result } from "true-myth/result";\n${FAULT}`,
    define: uniqueEnumOf,
    type: () => "Result<number, Fault>",
    leaf: (_, code) =>
      `input < 0 ? ok<number, Fault>(input) : err<number, Fault>({ code: ${code}, cause: undefined })`,
    ...unwrappedByHand({
      failed: "result.isErr",
      error: "result.error",
      value: "result.value",
      err: "err<number, Fault>",
      ok: "ok<number, Fault>",
    }),
    read: "(outcome: Result<number, Fault>) => outcome.isOk ? outcome.value : pairs(outcome.error)",
  },

  "Effect's Result": {
    header: `import { Result } from "effect";\n${FAULT}`,
    define: uniqueEnumOf,
    type: () => "Result.Result<number, Fault>",
    leaf: (_, code) => `input < 0 ? Result.succeed(input) : Result.fail({ code: ${code}, cause: undefined })`,
    ...unwrappedByHand({
      failed: "Result.isFailure(result)",
      error: "result.failure",
      value: "result.success",
      err: "Result.fail",
      ok: "Result.succeed",
    }),
    read: EFFECT.read,
  },

  Effect: EFFECT,

  "Effect, generator": {
    ...EFFECT,
    propagate: (call, _, code) =>
      `return Effect.gen(function* () { const value = yield* ${mapError(call, code)}; return value + 1; });`,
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
    define: (name, _, members) => enumOf(name, members),
    register: (name, links) => `LINKS[${name.slice(1)}] = [${links.map((link) => link.slice(1))}];`,
    type: () => "number",
    leaf: (_, code) => `input < 0 ? input : ${code}`,
    wrap: (call, _, code, link) =>
      `const result = ${call}; return result < 0 ? result : push(result, ${code}, ${link});`,
    propagate: (call, _, code, link) =>
      `const result = ${call}; if (result >= 0) return push(result, ${code}, ${link}); return result + 1;`,
    read: "(outcome: number, top: number) => outcome < 0 ? outcome : pairs(top, outcome)",
  },
};
