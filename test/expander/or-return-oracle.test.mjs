// The oracle is the same text with an `orReturn` that throws, and a `catch` that returns.
// SEED and PROGRAMS choose another run, or a longer one.
import { createRequire } from "node:module";
import { expect } from "chai";
import { transformSync } from "esbuild";
import ts from "typescript";
import { ROOT } from "../support/project.mjs";
import { classAround, randomBody, randomFrom, worldFrom } from "./or-return-programs.mjs";

const require = createRequire(import.meta.url);
const { expand } = require(`${ROOT}/dist/cjs/transformer/expander/index.js`);
const { FAILURE } = require(`${ROOT}/dist/cjs/runtime/protocol.js`);

const SEED = Number(process.env.SEED ?? 1);
const PROGRAMS = Number(process.env.PROGRAMS ?? 400);
const RUNS_EACH = 4;

class Early {
  constructor(failure) {
    this.failure = failure;
  }
}

function throwingOrReturn(result) {
  if (failures.has(result)) throw new Early(result);
  return result;
}

const failures = new WeakSet();
function makeFailure(id) {
  const failure = { id, [FAILURE]: true };
  failures.add(failure);
  return failure;
}

/** The real test reads a symbol from each object, which is no effect of the user's. */
const emit = { ...require("errchain/emit"), failed: (value) => failures.has(value) };

const moduleOf = (classes, imports) => `${imports}
import { imported } from "world";
export default (world) => {
  const { object, get, more, keep, h, f, step, Made, Base } = world;
  const caught = (e) => { if (e instanceof Early) return e.failure; throw e; };
  return [${classes.map((text) => `() => ${text}`).join(",\n")}];
};`;

function load(source, imports) {
  const options = {
    loader: "tsx",
    minifyWhitespace: true,
    format: "cjs",
    jsxFactory: "h",
    jsxFragment: '"fragment"',
  };
  const { code } = transformSync(source, options);
  const live = { world: undefined };
  const modules = {
    ...imports,
    world: {
      get imported() {
        return live.world.imported;
      },
    },
  };
  const module = {};
  new Function("module", "require", "Early", `"use strict"; ${code}`)(module, (name) => modules[name], Early);
  return (world) => module.exports.default((live.world = world));
}

/** TypeScript's parser guesses at arrow functions where esbuild's does not. */
const syntaxErrorsIn = (text) =>
  ts
    .createSourceFile("main.tsx", text, ts.ScriptTarget.Latest)
    .parseDiagnostics.slice(0, 1)
    .map(({ start }) => text.slice(start - 200, start + 40));

async function trace(classesIn, index, seed) {
  const { world, note, finish } = worldFrom(seed, makeFailure);
  const running = new (classesIn(world)[index]())().run(1, 0);
  try {
    for (let next = {}; !next.done;) note("gave", (next = await running.next(seed % 3)).value);
  } catch (thrown) {
    const namesCallee = /^[\w.]+ is not a (function|constructor)$/.test(thrown?.message);
    note("threw", thrown instanceof Error ? thrown.name : thrown, namesCallee && thrown.message);
  }
  return finish();
}

describe("orReturn in generated programs", () => {
  const random = randomFrom(SEED);
  const bodies = Array.from({ length: PROGRAMS }, () => randomBody(random)).filter(
    (body) => syntaxErrorsIn(classAround(body)).length === 0,
  );
  const catching = (body) =>
    `try { ${body} } catch (e) { if (e instanceof Early) return e.failure; throw e; }`;
  const source = moduleOf(
    bodies.map((body) => classAround(body)),
    'import { orReturn } from "errchain";',
  );
  let oracle;
  before(() => {
    const classes = bodies.map((body) => classAround(body, catching));
    oracle = load(moduleOf(classes, 'import { orReturn } from "oracle";'), {
      oracle: { orReturn: throwingOrReturn },
    });
  });

  for (const isTranspileOnly of [false, true]) {
    it(`does what a throw and a catch do, ${isTranspileOnly ? "without" : "with"} the checker's copies`, async () => {
      const { text, diagnostics } = expand(ts, source, "main.tsx", { isTranspileOnly });
      expect(diagnostics.map(({ start }) => source.slice(start - 80, start + 40))).to.deep.equal([]);
      expect(syntaxErrorsIn(text)).to.deep.equal([]);
      const expanded = load(text, { "errchain/emit": emit });
      const endings = { failed: 0, succeeded: 0 };
      for (const [index, body] of bodies.entries()) {
        for (let seed = index * RUNS_EACH; seed < (index + 1) * RUNS_EACH; seed++) {
          const expected = await trace(oracle, index, seed);
          expect(await trace(expanded, index, seed), body).to.deep.equal(expected);
          if (expected.at(-2).includes("gave {id:")) endings.failed++;
          if (expected.at(-2).includes("gave {0:")) endings.succeeded++;
        }
      }
      expect(Math.min(endings.failed, endings.succeeded)).to.be.above((PROGRAMS * RUNS_EACH) / 20);
    });
  }

  it("adds no function, yield or throw", () => {
    const { text } = expand(ts, source, "main.tsx", { isTranspileOnly: true });
    const counts = (code) =>
      [/=>/g, /\bfunction\b/g, /\byield\b/g, /\bthrow\b/g].map((word) => code.match(word).length);
    expect(counts(text)).to.deep.equal(counts(source));
  });
});
