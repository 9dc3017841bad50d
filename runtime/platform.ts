// The parts of the runtime that a web page would load for nothing. In a bundle for a browser, the `browser`
// field of package.json puts platform-browser.ts in this file's place.
export { acceptMocks, categoryOfMock, surviveMocks, twoCopies } from "./doubles.js";
export { addChain, addForLoggers, hide, inheritLoggerSupport, seal } from "./loggers/index.js";

/** How to get the transformer to run. */
export const SET_UP = [
  "set up the transformer.",
  'For tsc, `errchain init` adds { "transform": "errchain/transformer", "transformProgram": true } to tsconfig plugins; build with tspc or `errchain build`.',
  "For Node, run node --import errchain/register.",
  "For Vite and Vitest, add errchain/vite to the plugins; other bundlers have their own, such as errchain/esbuild.",
  'For Jest, make "errchain/jest" the transform of .ts files.',
  'For Bun, preload "errchain/bun" in bunfig.toml, under [test] too.',
].join(" ");
